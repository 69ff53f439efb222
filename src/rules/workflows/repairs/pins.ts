import { groupBy } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import { listOfNames } from '../../../base/words.js';
import type { RepairContext, TextEdit } from '../../../engine/rule.js';
import type { DataNode } from '../../../formats/data-node.js';
import { parseYaml } from '../../../formats/yaml.js';
import { SourceUnreachableError } from '../../../git/remote-source.js';
import { type ActionUse, actionUsesIn, actionUsesOf } from '../../../project/action-references.js';
import { versionNoteIn, withVersion } from './pin-comments.js';
import { newerPin, type Obstacle, type Pin, pinOf } from './versions.js';

type Context = RepairContext<unknown>;
type CommentedPin = Pin & { comment: string };

/** These take the toolchain or tool from the ref, and their commits outside releases do not last. */
const REF_IS_A_SETTING = /^(dtolnay\/rust-toolchain@(?!master$|v1$)|taiki-e\/install-action@(?!v\d))/i;
/** What follows the value on its line, up to a comment. */
const LINE_END = /^(["']?[^#"'\n]*?)([ \t]*)(#.*)?$/;

export async function repairPins(context: Context): Promise<TextEdit[]> {
  const { project, findings, update } = context;
  const isWanted = ({ path, node, reference }: ActionUse): boolean =>
    reference.pinned
      ? update !== undefined && !project.roles.isIgnored(path)
      : findings.some((found) => found.path === path && found.line === node.at.line && found.column === node.at.column);
  const byFile = groupBy(await actionUsesOf(project), ({ path }) => path);
  const unreached = new Map<string, string>();
  const edits = [...byFile.values()].flatMap((uses) =>
    uses.map(async (use, index) => (isWanted(use) ? editFor(use, index, context, unreached) : [])),
  );
  const planned = (await Promise.all(edits)).flat();
  const [fault] = unreached.values();
  const names = listOfNames([...unreached.keys()].sort());
  if (fault) context.fail(`${names} could not be resolved, as the server could not be reached: ${fault}.`);
  return planned;
}

/** `index` finds the `uses:` again once earlier repairs have moved it. `unreached` gathers connection faults. */
async function editFor(
  use: ActionUse,
  index: number,
  context: Context,
  unreached: Map<string, string>,
): Promise<TextEdit[]> {
  const { path, node, reference } = use;
  const label = `\`${node.text?.trim() ?? ''}\` in ${path}:${node.at.line}`;
  let pin: CommentedPin | Obstacle | undefined;
  try {
    pin = await choosePin(use, context);
  } catch (error) {
    if (!(error instanceof GovernanceError)) throw error;
    if (error instanceof SourceUnreachableError && error.connectionFault)
      unreached.set(node.text?.trim() ?? '', error.connectionFault);
    else context.fail(`\`${node.text?.trim() ?? ''}\` could not be resolved: ${error.message.replace(/\.?$/, '.')}`);
    return [];
  }
  if (typeof pin === 'string') context.skip(`${label} ${pin}.`);
  if (typeof pin !== 'object') return [];
  const wanted = { ...pin, target: reference.target };
  const apply = (text: string): string => {
    const moved = actionUsesIn(path, parseYaml(text, path))[index]?.node;
    return moved && moved.text === node.text ? withPin(moved, wanted) : text;
  };
  return [{ path, summary: `${reference.pinned ? 'Update' : 'Pin'} \`${reference.target}\` to ${pin.version}`, apply }];
}

/** Undefined for a pin that is up to date. */
async function choosePin(
  { node, reference }: ActionUse,
  context: Context,
): Promise<CommentedPin | Obstacle | undefined> {
  const { refsOf, historyOf, update } = context;
  const written = node.text?.trim() ?? '';
  if (reference.kind === 'image')
    return reference.pinned
      ? 'is an image, whose registry is not asked for updates'
      : 'needs a digest from its registry';
  const { name, ref, file, pinned } = reference;
  if (!pinned && REF_IS_A_SETTING.test(written))
    return 'reads a setting from its ref; move that under `with:` and name a release';
  if (node.source.text.slice(node.start, node.end) !== written) return 'is not written as one plain value';
  const refs = await refsOf(name);
  const first = pinned ? undefined : pinOf(refs, ref);
  const commit = first?.commit ?? ref.toLowerCase();
  const comment = lineEndOf(node)?.comment ?? '';
  const note = versionNoteIn(comment, refs, ref, commit);
  const precedes = async (later: string): Promise<boolean> => (await historyOf(name, later)).has(commit);
  const noted = first?.version ?? note?.name;
  const newer = update && (await newerPin(refs, { commit, noted, folder: file, update, precedes }));
  const pin = typeof newer === 'object' ? newer : (first ?? newer);
  return typeof pin === 'object' ? { ...pin, comment: withVersion(comment, note, pin.version) } : pin;
}

/** Undefined where a comment cannot safely go, as on a line that holds further quoted text or another `uses`. */
function lineEndOf({ source, end, at }: DataNode): { code: string; gap: string; comment: string } | undefined {
  const rest = source.line(at.line).slice(source.positionAt(end).column - 1);
  const [, code, gap = '', comment = ''] = LINE_END.exec(rest) ?? [];
  return code === undefined || code.includes('uses') || (comment && !gap) ? undefined : { code, gap, comment };
}

function withPin(node: DataNode, pin: CommentedPin & { target: string }): string {
  const { text } = node.source;
  const head = `${text.slice(0, node.start)}${pin.target}@${pin.commit}`;
  const ending = lineEndOf(node);
  if (!ending) return head + text.slice(node.end);
  const { code, gap, comment } = ending;
  return head + code + (comment ? gap : ' ') + pin.comment + text.slice(node.end + (code + gap + comment).length);
}
