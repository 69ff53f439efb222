import { groupBy, isDefined } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import type { DataNode } from '../../../formats/data-node.js';
import { parseYaml } from '../../../formats/yaml.js';
import { type ActionUse, actionUsesIn, actionUsesOf } from '../../../project/action-references.js';
import type { RepairContext, TextEdit } from '../../../rules/rule.js';
import { newerPin, type Pin, pinOf } from './versions.js';

type Context = RepairContext<unknown>;

/** These take the toolchain or tool from the ref, and their commits outside releases do not last. */
const REF_IS_A_SETTING = /^(dtolnay\/rust-toolchain@(?!master$|v1$)|taiki-e\/install-action@(?!v\d))/i;
/** What follows the value on its line, up to a comment. */
const LINE_END = /^(["']?[^#"'\n]*?)([ \t]*)(#.*)?$/;
const NOTED_VERSION = /^(#\s*(?:(?:tag|pin)\s*[=@]\s*|ratchet:\S+@)?)(\S+)/;

export async function repairPins(context: Context): Promise<TextEdit[]> {
  const { project, findings, update } = context;
  const isWanted = ({ path, node, reference }: ActionUse): boolean =>
    reference.pinned
      ? update !== undefined && reference.kind === 'repository' && !project.roles.isIgnored(path)
      : findings.some((found) => found.path === path && found.line === node.at.line && found.column === node.at.column);
  const byFile = groupBy(await actionUsesOf(project), ({ path }) => path);
  const edits = [...byFile.values()].flatMap((uses) =>
    uses.map(async (use, index) => (isWanted(use) ? editFor(use, index, context) : undefined)),
  );
  return (await Promise.all(edits)).filter(isDefined);
}

/** `index` finds the `uses:` again once earlier repairs have moved it. */
async function editFor(use: ActionUse, index: number, context: Context): Promise<TextEdit | undefined> {
  const { path, node, reference } = use;
  const written = node.text?.trim() ?? '';
  const label = `\`${written}\` in ${path}:${node.at.line}`;
  const leave = (why: string): undefined => {
    context.skip(`${label} ${why}.`);
  };
  if (reference.kind === 'image') return leave('needs a digest from its registry');
  if (!reference.pinned && REF_IS_A_SETTING.test(written))
    return leave('reads a setting from its ref; move that under `with:` and name a release');
  if (node.source.text.slice(node.start, node.end) !== written) return leave('is not written as one plain value');
  try {
    const refs = await context.refsOf(reference.name);
    const current = reference.pinned
      ? { commit: reference.ref.toLowerCase(), version: NOTED_VERSION.exec(lineEndOf(node)?.comment ?? '')?.[2] }
      : pinOf(refs, reference.ref);
    const newer = context.update && newerPin(refs, current, context.update);
    if (reference.pinned && !newer) return leave('is at no release, and no comment names its version');
    const pin = { commit: (newer ?? current).commit, version: (newer ?? current).version ?? '' };
    if (reference.pinned && pin.commit === current.commit) return undefined;
    const isVersion = (word: string): boolean =>
      /^(v\d+|\d+\.\d+)(\.\d+)*(-[\w.]+)?$/.test(word) || word === reference.ref || word === pin.version;
    return {
      path,
      summary: `${reference.pinned ? 'Update' : 'Pin'} \`${reference.target}\` to ${pin.version}`,
      apply(text) {
        const moved = actionUsesIn(path, parseYaml(text, path))[index]?.node;
        return moved?.text === node.text && moved
          ? withPin(moved, { ...pin, target: reference.target }, isVersion)
          : text;
      },
    };
  } catch (error) {
    if (!(error instanceof GovernanceError)) throw error;
    context.fail(`${label} could not be resolved: ${error.message.replace(/\.?$/, '.')}`);
    return undefined;
  }
}

/** Undefined where a comment cannot safely go, as on a line that holds further quoted text or another `uses`. */
function lineEndOf({ source, end, at }: DataNode): { code: string; gap: string; comment: string } | undefined {
  const rest = source.line(at.line).slice(source.positionAt(end).column - 1);
  const [, code, gap = '', comment = ''] = LINE_END.exec(rest) ?? [];
  return code === undefined || code.includes('uses') || (comment && !gap) ? undefined : { code, gap, comment };
}

function withPin(node: DataNode, pin: Pin & { target: string }, isVersion: (word: string) => boolean): string {
  const { text } = node.source;
  const head = `${text.slice(0, node.start)}${pin.target}@${pin.commit}`;
  const ending = lineEndOf(node);
  if (!ending) return head + text.slice(node.end);
  const { code, gap, comment } = ending;
  const [noted = '', lead = '', word = ''] = NOTED_VERSION.exec(comment) ?? [];
  const updated = isVersion(word)
    ? lead + pin.version + comment.slice(noted.length)
    : `# ${pin.version} ${comment}`.trimEnd();
  return head + code + (comment ? gap : ' ') + updated + text.slice(node.end + (code + gap + comment).length);
}
