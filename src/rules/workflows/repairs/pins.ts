import { groupBy } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import type { RepairContext, TextEdit } from '../../../engine/rule.js';
import type { DataNode } from '../../../formats/data-node.js';
import { parseYaml } from '../../../formats/yaml.js';
import { type ActionUse, actionUsesIn, actionUsesOf } from '../../../project/action-references.js';
import { newerPin, type Pin, pinOf } from './versions.js';

type Context = RepairContext<unknown>;
/** Why a person has to do it. */
type Obstacle = string;

/** These take the toolchain or tool from the ref, and their commits outside releases do not last. */
const REF_IS_A_SETTING = /^(dtolnay\/rust-toolchain@(?!master$|v1$)|taiki-e\/install-action@(?!v\d))/i;
/** What follows the value on its line, up to a comment. */
const LINE_END = /^(["']?[^#"'\n]*?)([ \t]*)(#.*)?$/;
const VERSION = /^(v\d+|\d+\.\d+)(\.\d+)*(-[\w.]+)?$/;
const NOTED_VERSION = /^(#\s*(?:(?:tag|pin)\s*[=@]\s*|ratchet:\S+@)?)(\S+)/;

export async function repairPins(context: Context): Promise<TextEdit[]> {
  const { project, findings, update } = context;
  const isWanted = ({ path, node, reference }: ActionUse): boolean =>
    reference.pinned
      ? update !== undefined && reference.kind === 'repository' && !project.roles.isIgnored(path)
      : findings.some((found) => found.path === path && found.line === node.at.line && found.column === node.at.column);
  const byFile = groupBy(await actionUsesOf(project), ({ path }) => path);
  const edits = [...byFile.values()].flatMap((uses) =>
    uses.map(async (use, index) => (isWanted(use) ? editFor(use, index, context) : [])),
  );
  return (await Promise.all(edits)).flat();
}

/** `index` finds the `uses:` again once earlier repairs have moved it. */
async function editFor(use: ActionUse, index: number, context: Context): Promise<TextEdit[]> {
  const { path, node, reference } = use;
  const label = `\`${node.text?.trim() ?? ''}\` in ${path}:${node.at.line}`;
  let pin: Pin | Obstacle;
  try {
    pin = await choosePin(use, context);
  } catch (error) {
    if (!(error instanceof GovernanceError)) throw error;
    context.fail(`\`${node.text?.trim() ?? ''}\` could not be resolved: ${error.message.replace(/\.?$/, '.')}`);
    return [];
  }
  if (typeof pin === 'string') context.skip(`${label} ${pin}.`);
  if (typeof pin === 'string' || node.text?.toLowerCase().endsWith(`@${pin.commit}`)) return [];
  const wanted = { ...pin, target: reference.target };
  const apply = (text: string): string => {
    const moved = actionUsesIn(path, parseYaml(text, path))[index]?.node;
    return moved && moved.text === node.text ? withPin(moved, wanted) : text;
  };
  return [{ path, summary: `${reference.pinned ? 'Update' : 'Pin'} \`${reference.target}\` to ${pin.version}`, apply }];
}

async function choosePin({ node, reference }: ActionUse, { refsOf, update }: Context): Promise<Pin | Obstacle> {
  const written = node.text?.trim() ?? '';
  if (reference.kind === 'image') return 'needs a digest from its registry';
  if (!reference.pinned && REF_IS_A_SETTING.test(written))
    return 'reads a setting from its ref; move that under `with:` and name a release';
  if (node.source.text.slice(node.start, node.end) !== written) return 'is not written as one plain value';
  const refs = await refsOf(reference.name);
  if (!reference.pinned) {
    const pin = pinOf(refs, reference.ref);
    return (update && newerPin(refs, pin, update)) ?? pin;
  }
  const current = {
    commit: reference.ref.toLowerCase(),
    version: NOTED_VERSION.exec(lineEndOf(node)?.comment ?? '')?.[2],
  };
  return (update && newerPin(refs, current, update)) ?? 'is at no release, and no comment names its version';
}

/** Undefined where a comment cannot safely go, as on a line that holds further quoted text or another `uses`. */
function lineEndOf({ source, end, at }: DataNode): { code: string; gap: string; comment: string } | undefined {
  const rest = source.line(at.line).slice(source.positionAt(end).column - 1);
  const [, code, gap = '', comment = ''] = LINE_END.exec(rest) ?? [];
  return code === undefined || code.includes('uses') || (comment && !gap) ? undefined : { code, gap, comment };
}

function withPin(node: DataNode, pin: Pin & { target: string }): string {
  const { text } = node.source;
  const head = `${text.slice(0, node.start)}${pin.target}@${pin.commit}`;
  const ending = lineEndOf(node);
  if (!ending) return head + text.slice(node.end);
  const { code, gap, comment } = ending;
  const [noted = '', lead = '', word = ''] = NOTED_VERSION.exec(comment) ?? [];
  const isVersion = VERSION.test(word) || word === pin.version || node.text?.endsWith(`@${word}`);
  const updated = isVersion
    ? lead + pin.version + comment.slice(noted.length)
    : `# ${pin.version} ${comment}`.trimEnd();
  return head + code + (comment ? gap : ' ') + updated + text.slice(node.end + (code + gap + comment).length);
}
