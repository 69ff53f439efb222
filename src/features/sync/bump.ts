import { groupBy } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { editText } from '../../base/text.js';
import { changeBetween, type FileChange } from '../../changes/change.js';
import { refusal } from '../../changes/destinations.js';
import { parseYaml } from '../../formats/yaml.js';
import { isObjectId } from '../../git/objects.js';
import type { LocalFiles } from './local-files.js';
import type { TemplateTarget } from './target.js';

/** Rewrites each `ref` that moved to a newer release, and nothing else in its file. */
export async function planBumps(targets: readonly TemplateTarget[], local: LocalFiles): Promise<FileChange[]> {
  const moved = targets.filter(({ config, version }) => config.ref !== version.ref);
  const changes = [...groupBy(moved, ({ config }) => config.refAt?.path ?? '')].map(async ([path, group]) => {
    const before = await local.read(path);
    if (!before || before.kind === 'symlink') throw refusal(path, 'it is a symlink');
    const bytes = editText(before.bytes, (text) => group.reduce((edited, each) => withRef(edited, path, each), text));
    return changeBetween(path, before, { ...before, bytes });
  });
  return (await Promise.all(changes)).flat();
}

function withRef(text: string, path: string, { config, version }: TemplateTarget): string {
  const node = parseYaml(text, path).get(...(config.refAt?.keys ?? []));
  // Through a shared anchor, an earlier entry has moved it already.
  if (node?.text === version.ref) return text;
  if (!node || text.slice(node.start, node.end) !== config.ref) {
    throw new GovernanceError(`This \`ref\` cannot be rewritten to ${version.ref}.`, {
      place: config.placeOf('ref'),
      hint: 'Write it as plain text on one line.',
    });
  }
  const rest = text.slice(node.end);
  const tag = isObjectId(version.ref) ? version.tag : undefined;
  const noted = tag ? rest.replace(/^([^\n#]*#\s*)v?\d[\w.+-]*/, (_, lead: string) => lead + tag) : rest;
  return text.slice(0, node.start) + version.ref + noted;
}
