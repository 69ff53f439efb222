import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { folderOf, foldersUpFrom } from '../../base/paths.js';
import { readableText } from '../../base/text.js';
import type { FileChange } from '../../changes/change.js';
import { writeChanges } from '../../changes/work-tree.js';
import { parseCodeowners } from '../../formats/codeowners.js';
import { parseData } from '../../formats/data.js';
import { toCase } from '../../project/name-cases.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { statEntry } from '../../snapshot/disk-reader.js';
import type { LayoutId } from '../../stacks/vocabulary.js';

export const OWNERSHIPS = ['solo', 'team', 'monorepo'] as const;

export interface ScaffoldRequest {
  type: LayoutId;
  name?: string;
  ownership?: (typeof OWNERSHIPS)[number];
  /** For CODEOWNERS. */
  owners: string[];
  /** The account that the repository belongs to, if a remote tells. */
  account?: string;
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
};

export async function runScaffold(
  root: string,
  request: ScaffoldRequest & { dryRun: boolean },
  host: Host,
): Promise<Scaffold> {
  const account = (await openCheckout(root, host.env)).facts.name?.owner;
  const scaffold = await planScaffold(root, { ...request, account }, host);
  if (!request.dryRun) await writeChanges({ root }, scaffold.changes);
  return scaffold;
}

export async function planScaffold(root: string, request: ScaffoldRequest, host: Host): Promise<Scaffold> {
  const { type, ownership = type === 'monorepo' ? 'monorepo' : 'solo' } = request;
  const name = nameOf(request.name, root);
  const owners = ownersOf(request, ownership);
  const values = new Map([
    ['name', name],
    ['module', name.replaceAll('-', '_')],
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
    const existing = occupantOf(root, path);
    const kind = text.startsWith('#!') ? 'executable' : 'file';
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
  return scaffold;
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

function occupantOf(root: string, path: string): string | undefined {
  const blocker = foldersUpFrom(folderOf(path))
    .slice(0, -1)
    .find((folder) => statEntry(join(root, folder))?.isDirectory() === false);
  return blocker ?? [path, ...(STAND_INS[path] ?? [])].find((each) => statEntry(join(root, each)));
}

function nameOf(given: string | undefined, root: string): string {
  if (given === undefined) return toCase(basename(root), 'kebab-case').replace(/^[\d-]+/, '') || 'project';
  if (/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(given)) return given;
  throw new GovernanceError(`The name cannot be "${given}".`, {
    hint: 'Use lower-case words joined by hyphens, such as my-tool.',
  });
}

function ownersOf({ owners, account }: ScaffoldRequest, ownership: string): string[] {
  if (owners.length === 0)
    return account === undefined ? [] : [`@${account}${ownership === 'solo' ? '' : '/maintainers'}`];
  return owners.map((given) => {
    const owner = given.includes('@') ? given : `@${given}`;
    if (parseCodeowners(`* ${owner}`).rules[0]?.owners[0] === owner) return owner;
    throw new GovernanceError(`"${given}" is not an owner.`, { hint: 'Write @user, @org/team or an email address.' });
  });
}
