import { compareText, groupBy, unique } from '../../base/collections.js';
import { type Matcher, pathMatcher } from '../../base/glob.js';
import { folderOf, foldersUpFrom } from '../../base/paths.js';
import { SourceText } from '../../base/source-text.js';
import { importsIn } from '../../formats/code/imports.js';
import { blankCommentsAndStrings } from '../../formats/code/spans.js';
import { type Detection, detectionOf } from '../../project/detection.js';
import { importStylesOf } from '../../project/import-styles.js';
import type { Project } from '../../project/project.js';
import { stackOfFile } from '../../project/stacks/stacks.js';
import type { Detector, LanguageProfile, Observation, SourceFile } from './detector.js';
import { go } from './languages/go.js';
import { javascript } from './languages/javascript.js';
import { python } from './languages/python.js';

export const PROFILES: readonly LanguageProfile[] = [javascript, python, go];

/** The code of one language in one package. Code outside every package belongs to the root. */
export interface Unit {
  language: LanguageProfile;
  folder: string;
  /** The folders below it that hold other packages of the language, and none of its own files. */
  foreign: string[];
}

export interface ObservedFile {
  path: string;
  observations: (Observation & { line?: number })[];
}

/** What one detector saw in one package. */
export interface Evidence extends Unit {
  detector: Detector;
  files: ObservedFile[];
}

/** Reads each of the repository's own files once, for all detectors. */
export async function survey(project: Project): Promise<Evidence[]> {
  const [detection, stylesIn] = await Promise.all([detectionOf(project), importStylesOf(project)]);
  const evidence: Evidence[] = [];
  const scans = PROFILES.flatMap((language) => {
    const own = project.ownFiles.filter(({ path }) => stackOfFile(path) === language.stack);
    const byPackage = groupBy(own, ({ path }) => detection.packageOf(folderOf(path), language.stack)?.folder ?? '');
    const detectors = language.detectors.map((detector) => ({ detector, counts: populationOf(detector) }));
    return [...byPackage].map(([folder, files]) => {
      const unit = { language, folder, foreign: foreignFolders(folder, files, [...byPackage.keys()]) };
      const dependencies = dependenciesAt(detection, folder);
      const seen = detectors.map((each) => ({ ...each, files: [] as ObservedFile[] }));
      evidence.push(...seen.map(({ detector, files }) => ({ ...unit, detector, files })));
      return project.snapshot.scan(files, (path, text) => {
        const code = blankCommentsAndStrings(text, path);
        const interested = seen.filter(({ counts }) => counts(path, code));
        const imports = importsIn(text, path, code);
        const file = { path, text, code, imports, importStyles: stylesIn(path, text, imports), dependencies };
        const source = new SourceText(text);
        for (const { detector, files } of interested) files.push(...observe(detector, file, source));
      });
    });
  });
  await Promise.all(scans);
  for (const { files } of evidence) files.sort((a, b) => compareText(a.path, b.path));
  return evidence.filter(({ files }) => files.length > 0).sort((a, b) => compareText(a.folder, b.folder));
}

function populationOf({ names, exclude = [], unmarked }: Detector): (path: string, code: string) => boolean {
  const anywhere = (globs: readonly string[]): Matcher =>
    pathMatcher(
      globs.map((glob) => `**/${glob}`),
      { below: false },
    );
  const [isNamed, isCandidate, isExcluded] = [anywhere(names), anywhere(unmarked?.names ?? []), pathMatcher(exclude)];
  return (path, code) =>
    (isNamed(path) || (isCandidate(path) && unmarked?.holding.test(code) === true)) && !isExcluded(path);
}

function observe(detector: Detector, file: SourceFile, source: SourceText): ObservedFile[] {
  const observations = detector
    .observe(file)
    .map((each) => (each.offset === undefined ? each : { ...each, line: source.positionAt(each.offset).line }));
  return observations.length > 0 ? [{ path: file.path, observations }] : [];
}

/** Names `packages` once, in place of each package in it. */
function foreignFolders(folder: string, files: readonly { path: string }[], packages: readonly string[]): string[] {
  const occupied = new Set(files.flatMap(({ path }) => foldersUpFrom(folderOf(path))));
  const nested = packages.filter((other) => other !== folder && foldersUpFrom(other).includes(folder));
  return unique(nested.map((other) => foldersUpFrom(other).findLast((above) => !occupied.has(above)) ?? other));
}

function dependenciesAt({ packageOf }: Detection, folder: string): Set<string> {
  const manifests = foldersUpFrom(folder).map((above) => packageOf(above, 'node')?.data);
  const lists = manifests.flatMap((data) => [data?.get('dependencies'), data?.get('devDependencies')]);
  return new Set(lists.flatMap((list) => list?.entries.map(({ name }) => name) ?? []));
}
