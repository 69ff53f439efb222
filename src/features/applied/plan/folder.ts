import { isDefined } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import { baseName, folderOf, joinPath } from '../../../base/paths.js';
import { didYouMean } from '../../../base/words.js';
import { type FileRule, longRule } from '../../../changes/template/file-rules.js';
import { planFiles } from '../../../changes/template/plan-files.js';
import type { FileEntry } from '../../../snapshot/file-reader.js';
import { Snapshot } from '../../../snapshot/snapshot.js';
import { type ConventionsDocument, parseDocument } from './document.js';
import { type ConventionLocation, nameIn } from './source.js';

const DEFINITION = 'convention.yml';
/** Of several, the first is run: RepoConventions would run the .ps1, which may call the others. */
const SCRIPTS = ['convention.ps1', 'convention.mjs', 'convention.sh'] as const;
export type ScriptName = (typeof SCRIPTS)[number];

export interface DeclaredFiles {
  /** The convention's folder as a tree of its own. */
  tree: Snapshot;
  rules: FileRule[];
}

export interface ConventionFolder {
  document: ConventionsDocument;
  script: ScriptName | undefined;
  files: DeclaredFiles | undefined;
}

export async function readFolder(location: ConventionLocation): Promise<ConventionFolder> {
  const { source, folder } = location;
  const path = joinPath(folder, DEFINITION);
  const bytes = await source.snapshot.bytes(path);
  const present = SCRIPTS.map(async (name) => (await source.snapshot.resolve(joinPath(folder, name))) && name);
  const script = (await Promise.all(present)).find(isDefined);
  if (!bytes && !script) throw notAConvention(location);
  const document = parseDocument(bytes ?? Buffer.alloc(0), source.kind === 'local' ? path : nameIn(source, path));
  if (!script && !document.conventions && !document.files) {
    throw new GovernanceError('A convention without a script needs the key "conventions" or "files".', {
      place: document.placeOf(),
      hint: `Add one of them, or one of ${SCRIPTS.join(', ')}.`,
    });
  }
  const files = document.files && { tree: subtree(location), rules: document.files.map(longRule) };
  // Planning them for an empty repository finds what is wrong with them before anything runs.
  if (files)
    await at(document.placeOf('files'), planFiles(files.tree, files.rules, new Snapshot([], files.tree.reader)));
  return { document, script, files };
}

/** Gives the errors of `work` that have no place this one. They are faults of the configuration, so they exit 2. */
export async function at<Result>(place: GovernanceError['place'], work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof GovernanceError) || error.place) throw error;
    throw new GovernanceError(error.message, { place, hint: error.hint, cause: error });
  }
}

function notAConvention({ source, folder }: ConventionLocation): GovernanceError {
  const names: readonly string[] = [DEFINITION, ...SCRIPTS];
  const others = source.snapshot.files.filter(({ path }) => names.includes(baseName(path)));
  const fault = source.snapshot.hasFolder(folder) ? `holds none of ${names.join(', ')}` : 'was not found';
  const candidates = others.map(({ path }) => nameIn(source, folderOf(path)));
  return new GovernanceError(`The convention ${nameIn(source, folder)} ${fault}.`, {
    hint:
      didYouMean(nameIn(source, folder), candidates) ??
      'Check the path. ./ starts at the folder of the file that holds it, such as .github/, and / at the root.',
  });
}

function subtree({ source: { snapshot }, folder }: ConventionLocation): Snapshot {
  const inner = (file: FileEntry): FileEntry => ({ ...file, path: file.path.slice(joinPath(folder, '').length) });
  const outer = (file: FileEntry): FileEntry => ({ ...file, path: joinPath(folder, file.path) });
  const files = snapshot.filesBelow(folder).map(inner);
  return new Snapshot(
    files.filter(({ path }) => path !== DEFINITION),
    {
      unreadableReason: snapshot.reader.unreadableReason,
      read: (wanted, maxBytes, visit) =>
        snapshot.reader.read(wanted.map(outer), maxBytes, (file, bytes) => {
          visit(inner(file), bytes);
        }),
      async sizes(wanted) {
        const sizes = await snapshot.sizes(wanted.map(outer));
        return new Map([...sizes].map(([path, size]) => [path.slice(joinPath(folder, '').length), size]));
      },
    },
  );
}
