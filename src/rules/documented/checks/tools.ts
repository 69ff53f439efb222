import type { Project } from '../../../project/project.js';
import type { ChecklistEvidence } from '../../standards/checklist.js';
import { findEvidence } from '../../standards/evidence.js';
import type { Convention } from '../convention.js';
import { isActive } from '../precedence.js';
import type { DocumentCheckContext } from './context.js';

const PEOPLE = /^(manual.*|(code|peer|human|pr)?-?reviews?|reviewers?|none)$/;
const PYTHON_SETTINGS = ['pyproject.toml', 'setup.cfg', 'tox.ini'];

const files = (...file: string[]): ChecklistEvidence[] => [{ file }];
const PIPELINES = files('workflows/*.y*ml', '.gitlab-ci.yml', 'azure-pipelines.yml', 'Jenkinsfile', '.circleci/*.yml');

/** Tools whose settings are not named after them. */
const OTHER_SETTINGS = new Map<string, ChecklistEvidence[]>([
  ['typescript', files('tsconfig*.json')],
  ['tsc', files('tsconfig*.json')],
  ['golangci-lint', files('.golangci.*')],
  ['husky', files('.husky/*')],
  ['codeowners', files('CODEOWNERS', 'docs/CODEOWNERS')],
  ['vitest', [{ file: ['vite.config.*'], contains: '\\btest:' }]],
  ['rustfmt', [{ runs: 'cargo fmt' }]],
  ['gofmt', [{ runs: 'go fmt|gofumpt|goimports' }, { file: ['.golangci.*'], contains: 'gofu?mp?t' }]],
  ['cargo-deny', files('deny.toml')],
  ['import-linter', [{ file: ['.importlinter'] }, { file: PYTHON_SETTINGS, contains: 'importlinter' }]],
  ['github-actions', files('workflows/*.y*ml')],
  ['ci', PIPELINES],
]);

/** Without settings these do nothing, so a command that runs them is not enough. */
const NEED_SETTINGS = ['eslint', 'stylelint', 'commitlint', 'pre-commit', 'dependabot', 'editorconfig', 'ls-lint'];

export async function checkTools({ library, project, report }: DocumentCheckContext): Promise<void> {
  // A hub's defaults name the tools of the repositories that follow them.
  const conventions = library.own.filter((convention) => isActive(convention) && !convention.isDefault);
  for (const convention of conventions) {
    for (const { text: tool, at } of convention.meta?.get('enforced_by')?.oneOrMany ?? []) {
      if (!tool || (await isConfigured(tool.toLowerCase().replace(/\s+/g, '-'), convention, project))) continue;
      const message = `\`enforced_by\` names \`${tool}\`, which is not configured in this repository`;
      report({ path: convention.path, ...at, subject: tool, message });
    }
  }
}

async function isConfigured(tool: string, { rules, type }: Convention, project: Project): Promise<boolean> {
  if (PEOPLE.test(tool)) return true;
  // Settings on GitHub are for the `protection/` rules to judge.
  if (/^(github|(github-)?(branch-protection|rulesets?))$/.test(tool)) return true;
  if (tool === 'governance') return type === 'dependency' || rules.some(({ blocks }) => blocks.length > 0);
  for (const evidence of evidenceFor(tool)) if (await findEvidence(project, evidence)) return true;
  return false;
}

function evidenceFor(tool: string): ChecklistEvidence[] {
  const name = tool.replace(/[^\w@/-]/g, '\\$&');
  const plugin = /^@?[\w-]*eslint/.test(tool) && tool !== 'eslint';
  if (plugin) {
    const short = name.replace(/^@|^eslint-plugin-|\/.*/g, '');
    return [{ file: ['eslint.config.*', '.eslintrc*'], contains: short }];
  }
  const stems = [tool, tool.replaceAll('-', '')];
  return [
    ...(OTHER_SETTINGS.get(tool) ?? []),
    { file: stems.flatMap((stem) => [`.${stem}`, `.${stem}.*`, `.${stem}rc*`, `.${stem}-c*`, `${stem}rc`]) },
    { file: ['json*', 'toml', 'y*ml', 'ini', 'conf*', 'xml', 'neon*'].map((ending) => `${tool}.${ending}`) },
    { file: PYTHON_SETTINGS, contains: `^\\[(tool[.:])?${name}[\\].:]` },
    { file: ['package.json'], contains: `"${name}(Config)?":\\s*(\\{|"[@.])` },
    ...(NEED_SETTINGS.includes(tool) ? [] : [{ runs: `(?<!\\w)${name.replaceAll('-', '[- ]')}(?!\\w)` }]),
  ];
}
