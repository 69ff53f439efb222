import { joinPath } from '../../base/paths.js';
import { defineRule, levels } from '../../engine/rule.js';
import type { Package } from '../../stacks/package.js';
import { packagesToJudge, testsOf } from './packages.js';

const isPublished = ({ published, data }: Package): boolean => published && data !== undefined;

export const nodeFiles = defineRule({
  id: 'layout/node-files',
  summary: 'A published Node package declares `files`',
  explanation:
    'Without `files`, npm publishes whatever lies in the folder and is not ignored: tests, notes and local settings. An .npmignore, or publishing from a build folder, serves the same end and passes. A package with no tests to leak is only `info`.',
  fix: 'List what users need in package.json, such as `"files": ["dist"]`, and check it with `npm pack --dry-run`.',
  levels: levels('off', 'warning', 'error'),
  needs: 'tree',
  async check(context) {
    const { project, snapshot, report } = context;
    for (const each of await packagesToJudge(context, 'node-package', isPublished)) {
      const isBuiltElsewhere = each.data?.get('publishConfig', 'directory') !== undefined;
      const hasFile = ['.npmignore', 'ng-package.json'].some((name) => snapshot.has(joinPath(each.folder, name)));
      if (each.data?.get('files') || isBuiltElsewhere || hasFile) continue;
      const [test] = testsOf(project, each);
      report({
        path: each.manifest,
        message: `There is no \`files\` list, so the whole folder is published${test ? `, \`${test}\` included` : ''}`,
        atMost: test ? undefined : 'info',
      });
    }
  },
});

export const nodeEngines = defineRule({
  id: 'layout/node-engines',
  summary: 'A published Node package declares `engines`',
  explanation:
    'It tells users, and their package manager, which versions of Node the package works on. A package for browsers, which shows in a `browser` or `browserslist` field or in a UI framework as a peer, is left alone.',
  fix: 'Add `"engines": {"node": ">=VERSION"}` to package.json, with the oldest version that CI tests.',
  levels: levels('off', 'info', 'warning'),
  needs: 'tree',
  async check(context) {
    for (const { data, manifest } of await packagesToJudge(context, 'node-package', isPublished)) {
      const hasUiPeer = ['react', 'vue', 'svelte', '@angular/core'].some((name) => data?.get('peerDependencies', name));
      if (hasUiPeer || ['engines', 'browser', 'browserslist'].some((field) => data?.get(field))) continue;
      context.report({ path: manifest, message: 'There is no `engines` field to say which Node it needs' });
    }
  },
});
