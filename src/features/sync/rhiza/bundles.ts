import { GovernanceError } from '../../../base/errors.js';
import { choiceHint } from '../../../base/words.js';
import type { FileRule } from '../../../changes/template/file-rules.js';
import type { DataNode } from '../../../formats/data-node.js';
import { parseYaml } from '../../../formats/yaml.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import { type Bundle, rulesOfBundles } from '../template/manifest.js';
import type { TemplateConfig } from '../template-config.js';
import { listAt, textAt } from './config.js';

export const RHIZA_BUNDLES_PATH = '.rhiza/template-bundles.yml';

/** Profiles' bundles, then named bundles, then included paths, all in `merge` mode. */
export async function rhizaRules(tree: Snapshot, config: TemplateConfig): Promise<FileRule[]> {
  const { rhiza, bundles, include } = config;
  const bundled = bundles.length > 0 || rhiza?.profiles.length ? await bundledRules(tree, config) : [];
  const included = rhiza ? include.map((src) => ({ src })) : [];
  return [...bundled, ...included].map((rule) => ({ ...rule, mode: 'merge' }));
}

async function bundledRules(tree: Snapshot, config: TemplateConfig): Promise<FileRule[]> {
  const { repository, rhiza, manifest: path = RHIZA_BUNDLES_PATH } = config;
  const text = await tree.text(path);
  if (text === undefined) {
    throw new GovernanceError(`${repository} has no ${path} at ${config.ref}, so it has no bundles or profiles.`, {
      hint: 'Choose paths with `include`, or move to a later `ref`.',
    });
  }
  const origin = `${repository}/${path}`;
  const root = parseYaml(text, origin);
  const bundles = new Map(root.get('bundles')?.entries.map(({ name, value }) => [name, bundleOf(name, value, origin)]));
  const profiles = new Map(
    root.get('profiles')?.entries.map(({ name, value }) => [name, listAt(value, 'bundles', origin)]),
  );
  const ofProfiles = (rhiza?.profiles ?? []).flatMap((name) => {
    const members = profiles.get(name);
    if (members) return members;
    throw new GovernanceError(`${repository} has no profile "${name}".`, {
      hint: profiles.size > 0 ? choiceHint(name, [...profiles.keys()]) : 'It defines none: use `templates`.',
    });
  });
  // The policy has no key for profiles, so there `bundles` names them too.
  const named = config.bundles.flatMap((name) => (rhiza || bundles.has(name) ? name : (profiles.get(name) ?? name)));
  return rulesOfBundles(bundles, [...ofProfiles, ...named], repository);
}

function bundleOf(name: string, node: DataNode, origin: string): Bundle {
  const files = (node.get('files')?.oneOrMany ?? []).flatMap((item): FileRule[] => {
    if (item.kind === 'scalar') return (item.text?.split('\n') ?? []).flatMap((line) => ruleOf(line.trim()));
    const src = textAt(item, 'source');
    if (src !== undefined) return [{ src, dest: textAt(item, 'dest') }];
    throw new GovernanceError(`A file of the bundle "${name}" has no \`source\`.`, {
      place: { path: origin, line: item.at.line },
      hint: 'Write a path, or `{source: PATH, dest: PATH}`.',
    });
  });
  return {
    requires: [...listAt(node, 'requires', origin), ...listAt(node, 'depends-on', origin)],
    required: false,
    files: files.length > 0 ? files : [{ src: `bundles/${name}`, dest: '.' }],
  };
}

const ruleOf = (src: string): FileRule[] => (src === '' ? [] : [{ src }]);
