import { isDefined } from '../../../base/collections.js';
import { DAY_MS } from '../../../base/days.js';
import { folderOf, resolveInside } from '../../../base/paths.js';
import { count, didYouMean } from '../../../base/words.js';
import type { Project } from '../../../project/project.js';
import type { ChecklistEvidence } from '../../standards/checklist.js';
import { findEvidence } from '../../standards/evidence.js';
import type { Convention } from '../convention.js';
import type { ConventionLibrary } from '../library.js';
import { isActive } from '../precedence.js';
import { type DocumentCheckContext, eachOwn, type Fault, placeOfKey } from './context.js';
import { dateOf, fieldFaults, FRONT_MATTER_FIELDS } from './fields.js';

export function checkFrontMatter(context: DocumentCheckContext): void {
  eachOwn(context, ({ meta, syntaxError }) => {
    if (syntaxError) return [{ line: syntaxError.place.line, message: syntaxError.message, fix: syntaxError.hint }];
    if (meta?.kind !== 'map') return [{ line: 1, subject: 'front matter', message: 'The file has no front matter' }];
    return fieldFaults(meta, FRONT_MATTER_FIELDS, 'The front matter');
  });
}

export function checkReviewed(context: DocumentCheckContext<{ days: number }>): void {
  const { now, options } = context;
  eachOwn(context, ({ meta, status }) => {
    const date = dateOf(meta?.get('last_reviewed'));
    if (!date || status === 'deprecated') return [];
    const age = Math.floor((now.getTime() - date.getTime()) / DAY_MS);
    const place = placeOfKey(meta, 'last_reviewed');
    // East of UTC it may be tomorrow already.
    if (age < -1) return [{ ...place, message: '`last_reviewed` is in the future' }];
    const message = `\`last_reviewed\` is ${count(age, 'day')} old; at most ${options.days} are allowed`;
    return age > options.days ? [{ ...place, message }] : [];
  });
}

export async function checkReferences(context: DocumentCheckContext): Promise<void> {
  const { library, report, unknown } = context;
  const types = typesById(library);
  for (const gap of library.gaps) unknown(gap);
  eachOwn(context, (convention) => [
    ...(library.gaps.length === 0 ? idFaults(convention, types) : []),
    ...replacementFaults(convention, library),
  ]);
  const dead = await Promise.all(library.own.map(deadAdrLink));
  for (const problem of dead.filter(isDefined)) report(problem);
}

function typesById({ listings, hubEntries, own, inherited }: ConventionLibrary): Map<string, string | undefined> {
  const entries = [...hubEntries, ...listings.map(({ entry }) => entry)];
  const all = [...entries.map(({ id, node }) => ({ id, type: node.get('type')?.text })), ...inherited, ...own];
  return new Map(all.flatMap(({ id, type }) => (id === undefined ? [] : [[id, type] as const])));
}

function idFaults({ meta, id: ownId }: Convention, types: Map<string, string | undefined>): Fault[] {
  const others = [...types.keys()].filter((id) => id !== ownId);
  return ['supersedes', 'related_patterns'].flatMap((key) =>
    (meta?.get(key)?.oneOrMany ?? []).flatMap(({ text: id, at }) => {
      if (id === undefined) return [];
      const fault = (which: string, fix?: string): Fault[] => [
        { ...at, subject: `${key} ${id}`, message: `\`${key}\` names \`${id}\`, which is ${which}`, fix },
      ];
      if (id === ownId) return fault('this convention itself');
      if (!types.has(id)) return fault('not a registered convention', didYouMean(id, others));
      return key === 'related_patterns' && (types.get(id) ?? 'pattern') !== 'pattern' ? fault('not a pattern') : [];
    }),
  );
}

/** AFPS uses `supersedes` both ways: in a deprecated convention it names the replacement. */
function replacementFaults({ id, meta, status }: Convention, { own, inherited }: ConventionLibrary): Fault[] {
  if (status !== 'deprecated' || meta?.get('supersedes')?.text) return [];
  if ([...own, ...inherited].some((other) => id && other.meta?.get('supersedes')?.text === id)) return [];
  const fix = "Add `supersedes` with the replacement's id.";
  return [{ ...placeOfKey(meta, 'status'), message: 'The convention is deprecated, but names no replacement', fix }];
}

async function deadAdrLink({ meta, path, snapshot }: Convention) {
  const link = meta?.get('adr_link')?.text;
  if (!link || /^https?:\/\//.test(link)) return undefined;
  const targets = ['', folderOf(path)].map((folder) => resolveInside(folder, link.replace(/^\/|#.*/g, '')));
  const files = await Promise.all(targets.filter(isDefined).map((target) => snapshot.resolve(target)));
  const message = `\`adr_link\` names \`${link}\`, which is not a file of this repository`;
  return files.some(isDefined) ? undefined : { path, ...placeOfKey(meta, 'adr_link'), message };
}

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
