// npm run compare:injection -- [--list] DIR…
// Sets `workflows/script-injection` beside the template-injection audit of zizmor, which must be on the PATH and runs
// offline. Exits 1 if they differ in a way that docs/project/trials.md does not explain.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { groupBy } from '../src/base/collections.js';
import { SourceText } from '../src/base/source-text.js';
import { judge } from '../src/engine/judge.js';
import { Policy } from '../src/policy/policy.js';
import { Project } from '../src/project/project.js';
import { actionManifestsOf, workflowsOf } from '../src/project/workflows.js';
import { columns } from '../src/report/style.js';
import { scriptInjection } from '../src/rules/workflows/script-injection.js';
import { openCheckout } from '../src/snapshot/checkout.js';

interface ZizmorFinding {
  ident: string;
  locations: {
    symbolic: { kind: string; key: { Local: { verbatim_path: string } } };
    concrete: { location: { offset_span: { start: number; end: number } } };
  }[];
}

const BOTH = 'Both';
const UNEXPLAINED = 'Unexplained';
/** Why only zizmor reports a context. The first that fits decides. */
const KINDS: [RegExp, string][] = [
  [/^(inputs|github\.event\.inputs)\b/, 'zizmor: inputs'],
  [/^(env|matrix|needs|steps)\b/, "zizmor: the workflow's own values"],
  [
    /^vars\b|^github\.event\.(repository|organization|deployment|action|client_payload)\b/,
    'zizmor: settings and API calls',
  ],
  [
    /^github\.(ref|ref_name|base_ref|workflow|workflow_ref|action_ref)$|^github\.event\.(release\.|workflow\.|ref$|pull_request\.base\.)/,
    "zizmor: the repository's own refs and releases",
  ],
  [/^github\.(actor|triggering_actor)$|^github\..*(\.login|_url|\.url)$/, 'zizmor: logins and addresses'],
];

const { values, positionals } = parseArgs({ allowPositionals: true, options: { list: { type: 'boolean' } } });
if (positionals.length === 0) throw new Error('Name the checkouts to compare.');

const verdicts: { kind: string; place: string }[] = [];
let [repositories, files] = [0, 0];
for (const folder of positionals) await compare(resolve(folder));

const byKind = [...groupBy(verdicts, ({ kind }) => kind)].sort(([, a], [, b]) => b.length - a.length);
console.log(
  `${execFileSync('zizmor', ['--version']).toString().trim()}, on ${files} files of ${repositories} repositories`,
);
console.log(columns(byKind.map(([kind, own]) => [kind, String(own.length)])));
for (const { kind, place } of verdicts) if (values.list ?? !kind.startsWith('zizmor')) console.log(`${kind}: ${place}`);
if (verdicts.some(({ kind }) => kind.startsWith(UNEXPLAINED))) process.exitCode = 1;

async function compare(root: string): Promise<void> {
  const { snapshot, facts } = await openCheckout(root, process.env);
  const project = new Project(snapshot, facts);
  const paths = [...(await workflowsOf(project)), ...(await actionManifestsOf(project))].map(({ path }) => path);
  if (paths.length === 0) return;
  repositories++;
  files += paths.length;
  const subject = { snapshot, facts, policy: new Policy([]), marks: [], now: new Date() };
  const { findings } = await judge([scriptInjection], subject);
  const ours = new Map(
    findings.map(({ path = '', line, column, message }) => [`${path}:${line ?? 0}:${column ?? 0}`, message]),
  );
  const theirs = zizmorContexts(root, paths);
  for (const [place, contexts] of theirs) {
    const kinds = contexts.map(({ context }) => KINDS.find(([pattern]) => pattern.test(context))?.[1]);
    const kind = ours.has(place) ? BOTH : kinds.every(Boolean) ? kinds[0] : undefined;
    const names = contexts.map(({ context }) => context).join(', ');
    verdicts.push({ kind: kind ?? `${UNEXPLAINED}, zizmor alone`, place: `${join(root, place)} ${names}` });
  }
  for (const [place, message] of ours)
    if (!theirs.has(place)) verdicts.push({ kind: 'Ours alone', place: `${join(root, place)} ${message}` });
}

/** By the place of the `${{` that holds them, as zizmor reports each context and we each expression. */
function zizmorContexts(root: string, paths: readonly string[]): Map<string, { context: string }[]> {
  const flags = ['--offline', '--no-config', '--no-ignores', '--no-exit-codes', '--no-progress', '--format=json'];
  const output = execFileSync('zizmor', [...flags, ...paths.map((path) => join(root, path))], {
    maxBuffer: 2 ** 28,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const found = (JSON.parse(output.toString()) as ZizmorFinding[])
    .filter(({ ident }) => ident === 'template-injection')
    .flatMap(({ locations }) => locations.filter(({ symbolic }) => symbolic.kind === 'Primary'))
    .map(({ symbolic, concrete }) => {
      const file = symbolic.key.Local.verbatim_path;
      const bytes = readFileSync(file);
      const { start, end } = concrete.location.offset_span;
      const offset = bytes.subarray(0, start).toString().length;
      const text = bytes.toString();
      const opening = text.lastIndexOf('${{', offset);
      const { line, column } = new SourceText(text).positionAt(opening);
      return {
        place: `${relative(root, file)}:${line}:${column}`,
        context: bytes.subarray(start, end).toString().toLowerCase(),
      };
    });
  return groupBy(found, ({ place }) => place);
}
