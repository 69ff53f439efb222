import { compareText, getOrCreate, groupBy, unique } from '../../base/collections.js';
import { type Matcher, pathMatcher } from '../../base/glob.js';
import { folderOf, foldersUpFrom, isInside } from '../../base/paths.js';
import { SourceText } from '../../base/source-text.js';
import { saysItIsGenerated } from '../../formats/code/generated.js';
import { importsIn } from '../../formats/code/imports.js';
import { blankCommentsAndStrings } from '../../formats/code/spans.js';
import { type Detection, detectionOf } from '../../project/detection.js';
import { importStylesOf } from '../../project/import-styles.js';
import type { Project } from '../../project/project.js';
import type { Detector, LanguageProfile, Observation, SourceFile } from '../../rules/brief/signals/detector.js';
import { LANGUAGE_PROFILES } from '../../rules/brief/signals/languages/profiles.js';
import { stackOfFile } from '../../stacks/stacks.js';

const TEST_FOLDER = /(^|\/)_*(tests?|specs?)_*$/;

/** The code of one language in one package. Code outside every package belongs to the root. */
export interface PackageCode {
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
export interface DetectorEvidence extends PackageCode {
  detector: Detector;
  files: ObservedFile[];
  /** Generated files, which are not counted. A folder that holds only those is listed in their place. */
  generated: ObservedFile[];
}

/** Reads each of the repository's own files once, for all detectors. */
export async function surveyCode(project: Project): Promise<DetectorEvidence[]> {
  const [detection, stylesIn] = await Promise.all([detectionOf(project), importStylesOf(project)]);
  const dependencies = new Map<string, Set<string>>();
  const units = LANGUAGE_PROFILES.flatMap((language) => {
    const own = project.ownFiles.filter(({ path }) => stackOfFile(path) === language.stack);
    const sourceFolders = new Set(own.filter(({ role }) => role !== 'test').map(({ path }) => folderOf(path)));
    const byPackage = groupBy(own, ({ path }) => homeOf(folderOf(path), detection, language));
    const detectors = language.detectors.map((detector) => ({ detector, counts: populationOf(detector) }));
    const read = (path: string, text: string): SourceFile => {
      const [folder, code] = [folderOf(path), blankCommentsAndStrings(text, path)];
      const imports = importsIn(text, path, code);
      return {
        ...{ path, text, code, imports },
        importStyles: stylesIn(path, text, imports),
        isBesideSource: sourceFolders.has(folder),
        dependencies: getOrCreate(dependencies, folder, () => dependenciesAt(detection, folder)),
      };
    };
    return [...byPackage].map(async ([folder, files]) => {
      const seen = detectors.map((each) => ({ ...each, observed: [] as ObservedFile[] }));
      const generated = new Set<string>();
      await project.snapshot.scan(files, (path, text) => {
        const [file, source] = [read(path, text), new SourceText(text)];
        // A generator's own source contains the notice too, but only after some code.
        if (saysItIsGenerated(text.slice(0, file.code.search(/\w|$/)))) generated.add(path);
        for (const { detector, counts, observed } of seen)
          if (counts(path, file.code)) observed.push(...observe(detector, file, source));
      });
      const nested = [...byPackage.keys()].filter((other) => other !== folder && isInside(other, folder));
      const foreign = unique(nested.map(widestWithout(files)));
      const coverOf = widestWithout(files.filter(({ path }) => !generated.has(path)));
      return seen.map(({ detector, observed }): DetectorEvidence => {
        observed.sort((a, b) => compareText(a.path, b.path));
        return {
          ...{ language, folder, foreign, detector },
          files: observed.filter(({ path }) => !generated.has(path)),
          generated: observed.flatMap((file) =>
            generated.has(file.path) ? { ...file, path: coverOf(file.path) } : [],
          ),
        };
      });
    });
  });
  const evidence = (await Promise.all(units)).flat();
  return evidence.filter(({ files }) => files.length > 0).sort((a, b) => compareText(a.folder, b.folder));
}

/** A manifest in a test folder only serves the tests, which belong to the package around them. */
function homeOf(folder: string, detection: Detection, language: LanguageProfile): string {
  const home = detection.packageOf(folder, language.stack)?.folder ?? '';
  return TEST_FOLDER.test(home) ? homeOf(folderOf(home), detection, language) : home;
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

/** Widens a path to the highest folder that holds none of `files`, to name `packages` once for all that is in it. */
function widestWithout(files: readonly { path: string }[]): (path: string) => string {
  const occupied = new Set(files.flatMap(({ path }) => foldersUpFrom(folderOf(path))));
  return (path) => foldersUpFrom(path).findLast((above) => !occupied.has(above)) ?? path;
}

function dependenciesAt({ packageOf }: Detection, folder: string): Set<string> {
  const manifests = foldersUpFrom(folder).map((above) => packageOf(above, 'node')?.data);
  const lists = manifests.flatMap((data) => [data?.get('dependencies'), data?.get('devDependencies')]);
  return new Set(lists.flatMap((list) => list?.entries.map(({ name }) => name) ?? []));
}
