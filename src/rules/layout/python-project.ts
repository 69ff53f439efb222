import { baseName, joinPath } from '../../base/paths.js';
import { defineRule, levels } from '../../engine/rule.js';
import { packagesToJudge } from './packages.js';

export const pythonSrc = defineRule({
  id: 'layout/python-src',
  summary: 'A Python library keeps its code in `src/`',
  explanation:
    'With the import package beside the manifest, tests import the working copy and not what gets installed, so a module that the wheel leaves out goes unnoticed. Applications are left alone.',
  fix: 'Move the import package into `src/`.',
  levels: levels('off', 'info', 'warning'),
  needs: 'tree',
  async check(context) {
    const { project, snapshot, report } = context;
    for (const { folder } of await packagesToJudge(context, 'python-project', ({ kind }) => kind === 'library')) {
      if (snapshot.hasFolder(joinPath(folder, 'src'))) continue;
      const path = snapshot
        .foldersIn(folder)
        .find((child) => snapshot.has(`${child}/__init__.py`) && project.roles.ofFolder(child) === 'source');
      if (path === undefined) continue;
      const fix = `Move it to \`${joinPath(folder, 'src')}/${baseName(path)}/\`.`;
      report({ path, message: `The import package \`${baseName(path)}\` is not below \`src/\``, fix });
    }
  },
});

export const pyproject = defineRule({
  id: 'layout/pyproject',
  summary: 'A Python project has a pyproject.toml',
  explanation:
    'It is the standard place for the build backend, the dependencies and the settings of every tool. setup.py and requirements.txt can stay beside it.',
  fix: 'Add a pyproject.toml with a `[project]` table.',
  levels: levels('off', 'info', 'warning'),
  needs: 'tree',
  async check(context) {
    for (const { manifest } of await packagesToJudge(context, 'python-project')) {
      if (baseName(manifest) !== 'pyproject.toml')
        context.report({ path: manifest, message: `There is a \`${baseName(manifest)}\` but no \`pyproject.toml\`` });
    }
  },
});
