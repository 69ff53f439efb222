// alint beside `check`, each with only the rules that both have.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CONVENTION_RULES, HEALTH_RULES } from '../../src/rules/catalog.js';
import type { Contender } from './measure.js';

const VERSION = '0.20.1';

/** Each of our rules with its counterparts, which are alint's bundled rules unless `SETTINGS` declares them. */
const SHARED_RULES: Record<string, string[]> = {
  'community/readme': ['oss-readme-exists'],
  'community/license': ['oss-license-exists'],
  'community/security': ['oss-security-policy-exists'],
  'community/code-of-conduct': ['oss-code-of-conduct-exists'],
  'ownership/codeowners': ['oss-codeowners-exists'],
  'deps/update-bot': ['oss-dependency-update-tool'],
  'artifacts/gitignore': ['oss-gitignore-exists'],
  'artifacts/conflict-markers': ['oss-no-merge-conflict-markers'],
  'artifacts/large-file': ['hygiene-no-huge-files'],
  'artifacts/committed': [
    'node-modules',
    'python-cache',
    'ruby-bundler-cache',
    'cargo-target',
    'js-build-outputs',
    'macos-junk',
    'windows-junk',
    'editor-backups',
    'env-files',
  ].map((kind) => `hygiene-no-${kind}`),
  'naming/case-collisions': ['case-collisions'],
  'naming/windows': ['windows-names'],
  'workflows/pinned-actions': ['gha-pin-actions-to-sha'],
  'workflows/permissions': ['gha-workflow-contents-read'],
};

const SETTINGS = {
  version: 1,
  extends: ['oss-baseline', 'hygiene/no-tracked-artifacts', 'ci/github-actions'].map(
    (name) => `alint://bundled/${name}@v1`,
  ),
  rules: [
    { id: 'case-collisions', kind: 'no_case_conflicts', paths: '**', level: 'error' },
    { id: 'windows-names', kind: 'no_illegal_windows_names', paths: '**', level: 'error' },
  ],
};

/** Ours and theirs. Their settings go in `scratch`, so that no checkout is changed. */
export function onSharedRules(scratch: string, env: NodeJS.ProcessEnv): [Contender, Contender] {
  const suite = join(scratch, 'suite');
  for (const part of ['dist', 'package.json']) cpSync(part, join(suite, part), { recursive: true });
  const levels = [...HEALTH_RULES, ...CONVENTION_RULES].map(({ id }) => [id, id in SHARED_RULES ? 'warning' : 'off']);
  writeFileSync(join(suite, 'policy.yml'), JSON.stringify({ rules: Object.fromEntries(levels) as object }));
  const settings = join(scratch, 'alint.yml');
  writeFileSync(settings, JSON.stringify(SETTINGS));
  const only = Object.values(SHARED_RULES).flatMap((ids) => ids.flatMap((id) => ['--only', id]));
  return [
    { name: 'shared rules', commands: [[process.execPath, join(suite, 'dist/index.js'), 'check']], env },
    { name: 'alint', commands: [[installed(), 'check', '--config', settings, ...only, '.']] },
  ];
}

/** It is no dependency of the project, so it is installed beside it on first use. */
function installed(): string {
  const folder = join(tmpdir(), `governance-bench-alint@${VERSION}`);
  const program = join(folder, 'bin/alint');
  if (existsSync(program)) return program;
  execFileSync('python3', ['-m', 'venv', folder], { stdio: 'inherit' });
  execFileSync(join(folder, 'bin/pip'), ['install', '--quiet', `alint==${VERSION}`], { stdio: 'inherit' });
  return program;
}
