import { readFileSync, realpathSync } from 'node:fs';
import { basename, join, posix, relative, sep } from 'node:path';
import { unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { type Host, serverUrl } from '../../base/host.js';
import { folderOf, foldersUpFrom } from '../../base/paths.js';
import { fullName, type RepositoryName } from '../../base/repository-name.js';
import { readableText } from '../../base/text.js';
import type { FileChange } from '../../changes/change.js';
import { writeChanges } from '../../changes/work-tree.js';
import { type EditOptions, type EditRun, type PlannedEdit, writeOrPropose } from '../../changes/write-or-propose.js';
import { parseCodeowners } from '../../formats/codeowners.js';
import { parseData } from '../../formats/data.js';
import { POLICY_PATH, POLICY_PATHS } from '../../policy/document.js';
import { toCase } from '../../project/name-cases.js';
import * as md from '../../report/markdown.js';
import { type Checkout, openCheckout } from '../../snapshot/checkout.js';
import { statEntry } from '../../snapshot/disk-reader.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import type { SCAFFOLD_TYPES } from './options.js';

export const OWNERSHIPS = ['solo', 'team', 'monorepo'] as const;

export interface ScaffoldRequest {
  type: (typeof SCAFFOLD_TYPES)[number];
  name?: string;
  ownership?: (typeof OWNERSHIPS)[number];
  /** For CODEOWNERS. */
  owners: string[];
  /** The repository's name, if a remote tells. */
  remote?: RepositoryName;
  /** Where the project goes in that repository, if not at its root. */
  folder?: string;
  /** For a pull request: the base branch, whose files count in place of those on disk. */
  base?: Snapshot;
}

export interface Scaffold {
  changes: FileChange[];
  /** What is there already, and stays as it is. */
  kept: string[];
  notes: string[];
}

const CODEOWNERS = '.github/CODEOWNERS';
/** A new file would take the place of these without overwriting them. */
const STAND_INS: Partial<Record<string, string[]>> = {
  [CODEOWNERS]: ['CODEOWNERS', 'docs/CODEOWNERS'],
  'README.md': ['readme.md', 'Readme.md', 'README', 'README.rst', 'README.txt', '.github/README.md', 'docs/README.md'],
  'action.yml': ['action.yaml'],
  'rustfmt.toml': ['.rustfmt.toml'],
  [POLICY_PATH]: [...POLICY_PATHS],
  // A scaffold's lockfile fits only its own manifest.
  'Cargo.lock': ['Cargo.toml'],
  'package-lock.json': ['package.json'],
  'pom.xml': ['build.gradle', 'build.gradle.kts'],
};

export async function runScaffold(
  root: string,
  request: ScaffoldRequest & { dryRun: boolean },
  host: Host,
): Promise<Scaffold> {
  const { root: top, facts } = await openCheckout(root, host.env);
  const folder = relative(top, realpathSync(root)).replaceAll(sep, '/');
  const scaffold = await planScaffold(root, { ...request, remote: facts.name, folder }, host);
  if (!request.dryRun) await writeChanges({ root }, scaffold.changes);
  return scaffold;
}

/** Scaffolds the repository's root, under the repository's name, in the work tree or as a pull request. */
export function scaffoldRepository(
  checkout: Checkout,
  host: Host,
  type: ScaffoldRequest['type'],
  options: EditOptions,
): Promise<EditRun> {
  const { root, facts } = checkout;
  const request = { type, name: nameFrom(facts.name?.repo ?? basename(root)), owners: [], remote: facts.name };
  const plan = async ({ snapshot }: Checkout): Promise<PlannedEdit> => {
    const base = options.pullRequest && snapshot;
    const { changes, kept, notes } = await planScaffold(root, { ...request, base }, host);
    const lines = [...changes.map(({ path }) => `Adds \`${path}\`.`), ...kept.map((path) => `Keeps \`${path}\`.`)];
    return { changes, title: `Add the ${type} scaffold`, body: md.bullets([...lines, ...notes].map(md.prose)) };
  };
  return writeOrPropose(checkout, host, { purpose: 'scaffold', plan }, options);
}

export async function planScaffold(root: string, request: ScaffoldRequest, host: Host): Promise<Scaffold> {
  const { type, ownership = type === 'monorepo' ? 'monorepo' : 'solo' } = request;
  const name = nameOf(request.name, root);
  const owners = ownersOf(request, ownership);
  const values = new Map([
    ['name', name],
    ['module', name.replaceAll('-', '_')],
    ['address', addressOf(request, name, host)],
    ['owners', owners.join(' ') || '@OWNER'],
  ]);
  const fill = (text: string): string =>
    text.replace(/\{\{(\w+)\}\}/g, (whole, key: string) => values.get(key) ?? whole);
  const files = await readTemplates(type, host);
  const rules = (await readTemplates('codeowners', host)).get(ownership) ?? '';
  files.set(CODEOWNERS, owners.length > 0 ? rules : rules.replace(/^(?=[^#\n])/gm, '# '));

  const scaffold: Scaffold = { changes: [], kept: [], notes: [] };
  for (const [template, text] of files) {
    const path = fill(template);
    const existing = occupantOf(root, path, request.base);
    const kind = text.startsWith('#!') ? 'executable' : 'file';
    if (existing !== undefined && path === POLICY_PATH)
      scaffold.notes.push(
        `For \`governance qa\` to run the tests, name the script in test/ as \`qa.gates.tests.run\` in ${existing}.`,
      );
    if (existing !== undefined) scaffold.kept.push(existing);
    else scaffold.changes.push({ op: 'write', path, kind, bytes: Buffer.from(fill(text)), before: undefined });
  }
  if (scaffold.changes.some(({ path }) => path === CODEOWNERS) && request.owners.length === 0) {
    scaffold.notes.push(
      owners.length > 0
        ? `${CODEOWNERS} names ${owners.join(' ')}, a guess from the remote. Check that it is a user or a team with write access.`
        : `No owner is known, so the rules in ${CODEOWNERS} are commented out. Put one in, or give --owner.`,
    );
  }
  if (scaffold.changes.some(({ path }) => path === 'package.json'))
    scaffold.notes.push('Run `npm install`, and commit the lockfile.');
  return { ...scaffold, kept: unique(scaffold.kept) };
}

async function readTemplates(name: string, { suiteRoot }: Host): Promise<Map<string, string>> {
  const path = `action-templates/scaffolds/${name}.yml`;
  const data = await parseData(readableText(readFileSync(join(suiteRoot, path))), path);
  const odd = data.entries.find(({ value }) => typeof value.scalar !== 'string');
  if (data.entries.length === 0 || odd) {
    throw new GovernanceError(odd ? `"${odd.name}" is not given as text.` : 'This scaffold lists no file.', {
      place: { path, line: odd?.value.at.line },
      hint: "Map each path to the file's text. Write '' for an empty file.",
    });
  }
  return new Map(data.entries.map(({ name: key, value }) => [key, String(value.scalar)]));
}

function occupantOf(root: string, path: string, base: Snapshot | undefined): string | undefined {
  const exists = (each: string): boolean => base?.exists(each) ?? statEntry(join(root, each)) !== undefined;
  const isFile = (each: string): boolean => base?.has(each) ?? statEntry(join(root, each))?.isDirectory() === false;
  const blocker = foldersUpFrom(folderOf(path)).slice(0, -1).find(isFile);
  return blocker ?? [path, ...(STAND_INS[path] ?? [])].find(exists);
}

/** Where Go would fetch the module from. */
function addressOf({ remote, folder = '' }: ScaffoldRequest, name: string, { env }: Host): string {
  const server = URL.parse(serverUrl(env))?.hostname;
  return remote && server ? posix.join(server, fullName(remote), folder) : `example.com/${name}`;
}

const nameFrom = (words: string): string => toCase(words, 'kebab-case').replace(/^[\d-]+/, '') || 'project';

function nameOf(given: string | undefined, root: string): string {
  if (given === undefined) return nameFrom(basename(root));
  if (/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(given)) return given;
  throw new GovernanceError(`The name cannot be "${given}".`, {
    hint: 'Use lower-case words joined by hyphens, such as my-tool.',
  });
}

function ownersOf({ owners, remote }: ScaffoldRequest, ownership: string): string[] {
  if (owners.length === 0)
    return remote === undefined ? [] : [`@${remote.owner}${ownership === 'solo' ? '' : '/maintainers'}`];
  return owners.map((given) => {
    const owner = given.includes('@') ? given : `@${given}`;
    if (parseCodeowners(`* ${owner}`).rules[0]?.owners[0] === owner) return owner;
    throw new GovernanceError(`"${given}" is not an owner.`, { hint: 'Write @user, @org/team or an email address.' });
  });
}
