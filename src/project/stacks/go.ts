import { joinPath } from '../../base/paths.js';
import type { Description, Manifest, Stack } from './stack.js';

function describe({ text, has, project, folder }: Manifest): Description {
  const name = /^module\s+"?([^\s"]+)/m.exec(text)?.[1];
  const hasRootCode = project.snapshot.filesIn(folder).some(({ path }) => /(?<!_test|\btools|\bdoc)\.go$/.test(path));
  const isApp = has('main.go') || (!hasRootCode && has('cmd'));
  // Only a module whose path starts with a host can be fetched.
  return { name, kind: isApp ? 'app' : 'library', published: !isApp && /^[^/]+\.[^/]+\//.test(name ?? '') };
}

export const go: Stack = {
  id: 'go',
  title: 'Go',
  extensions: ['.go'],
  manifests: [/^go\.mod$/],
  describe,
  async membersAt(project, folder) {
    const work = await project.snapshot.text(joinPath(folder, 'go.work'));
    if (work === undefined) return undefined;
    const uses = [...work.replace(/\/\/.*/g, '').matchAll(/^use\s*(?:\(([^)]*)\)|(\S+))/gm)];
    return uses.flatMap(([, block, single]) => (block ?? single ?? '').match(/[^\s"]+/g) ?? []);
  },
};
