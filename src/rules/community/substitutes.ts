import { unique } from '../../base/collections.js';
import { ignoreUnknown } from '../../base/fact.js';
import { baseName, folderOf, foldersUpFrom } from '../../base/paths.js';
import type { Problem } from '../../engine/rule.js';
import { isDevelopedOnGitLab } from '../../project/ci-files.js';
import { detectionOf } from '../../project/detection.js';
import { LICENCE } from '../../project/installed-code.js';
import type { Project } from '../../project/project.js';
import { productCode } from '../../project/root-traits.js';
import { isProduct } from '../../stacks/package.js';
import { isCode } from '../../stacks/stacks.js';
import { type CommunityKey, nearMissOf } from './kinds.js';
import { readAllLocal } from './locate.js';

// What stands in for a community file that is missing.

const LICENCE_TEXT = /Permission is hereby granted|Licensed under the Apache License|This program is free software/;
const IN_README: Partial<Problem> = {
  message: 'The licence is only in the README, where GitHub and scanners do not look',
  fix: 'Copy its text to a LICENSE file in the root.',
  atMost: 'info',
};

const NAMES_LICENCE = /[Ll](i[cz]en[cçsz]|ICEN[CS]).{0,120}\b(MIT|Apache|A?GPL|BSD|EUPL|CC0|Open Government)\b/s;

const LICENCE_SECTION = /^[#=* ]*(?:licen[cs]e|copyright)[#=*: ]*\n([^#]{0,300})/im;
const PROPRIETARY = /not open.source|proprietary|all rights reserved|closed.source/i;

async function licenceOfManifest({ snapshot }: Project): Promise<{ path: string; name: string } | undefined> {
  for (const path of ['package.json', 'composer.json']) {
    const name = /"license": *"([^"]+)/.exec((await snapshot.text(path).catch(ignoreUnknown)) ?? '')?.[1];
    if (name) return { path, name };
  }
  return undefined;
}

/** The licences of the packages below the root, if each has one and they hold all the code. */
async function licencesOfPackages(project: Project): Promise<string[]> {
  const folders = unique((await detectionOf(project)).packages.filter(isProduct).flatMap(({ folder }) => folder || []));
  const licences = folders.flatMap(
    (folder) => project.snapshot.filesIn(folder).find(({ path }) => LICENCE.test(baseName(path)))?.path ?? [],
  );
  const all = new Set(folders);
  const isCovered = (path: string): boolean =>
    !isCode(path) || foldersUpFrom(folderOf(path)).some((folder) => all.has(folder));
  return licences.length === folders.length && productCode(project).every(isCovered) ? licences : [];
}

async function licenceElsewhere(project: Project): Promise<Partial<Problem> | undefined> {
  const texts = (await readAllLocal(project, ['readme'])).map(({ text }) => text).join('\n');
  if (!project.lock && LICENCE_TEXT.test(texts)) return IN_README;
  const ofPackages = await licencesOfPackages(project);
  if (ofPackages.length > 1) return { taste: true };
  if (nearMissOf(project.snapshot, 'license')) return undefined;
  const declared = await licenceOfManifest(project);
  // The manifest or the README says that nobody else may use it, which is what a missing licence means.
  if (declared && /^(UNLICENSED|proprietary)$/.test(declared.name)) return { taste: true };
  if (!NAMES_LICENCE.test(texts) && PROPRIETARY.test(LICENCE_SECTION.exec(texts)?.[1] ?? '')) return { taste: true };
  const below =
    ofPackages[0] ?? project.snapshot.filesBelow('license').find(({ path }) => LICENCE.test(baseName(path)))?.path;
  if (below !== undefined) return { message: `The root has no licence, and GitHub does not read \`${below}\`` };
  const namer = NAMES_LICENCE.test(texts) ? 'The README' : declared?.path;
  return namer === undefined
    ? undefined
    : { message: `${namer} names a licence, but there is no file with its text, which GitHub and scanners look for` };
}

/** The whole project lies in one folder, and its README with it. */
function readmeBelow({ snapshot, lock }: Project): Partial<Problem> | undefined {
  const [folder, ...others] = snapshot.foldersIn('').filter((each) => !each.startsWith('.'));
  if (folder === undefined || others.length > 0) return undefined;
  const path = snapshot.filesIn(folder).find((file) => /\/readme(\.\w+)?$/i.test(file.path))?.path;
  return path === undefined
    ? undefined
    : {
        message: `The root has no README, and GitHub does not show \`${path}\` there`,
        fix: 'Move it to the root, or add one that links to it.',
        atMost: lock ? undefined : 'warning',
      };
}

const REPORTING_ROUTE =
  /(security (issue|bug|problem|concern|flaw|policy)|vulnerabilit)[^#]{0,300}?(\w@[\w-]+\.[a-z]|security\/advisories|hackerone|security\.(txt|md)|security\/policy)/i;

/** Nobody looks on GitHub for where to report a hole in deployment code or a mirror, and another page may say where. */
const needsNoPolicy = async (project: Project): Promise<boolean> =>
  isDevelopedOnGitLab(project) ||
  project.ownFiles.some(({ path }) => /\.well-known\/disclosure[^/]*$|(?<![^/])security\.txt$/.test(path)) ||
  ['terraform', 'helm'].includes((await detectionOf(project)).stacks[0] ?? '') ||
  (await readAllLocal(project, ['readme', 'contributing'])).some(({ text }) => REPORTING_ROUTE.test(text));

type Substitute = (
  project: Project,
  problem: Problem,
) => Promise<Partial<Problem> | undefined> | Partial<Problem> | undefined;

/** How the problem of a missing file changes. */
export const SUBSTITUTES: Partial<Record<CommunityKey, Substitute>> = {
  license: licenceElsewhere,
  readme: readmeBelow,
  security: async (project, { atMost }) => ({ taste: atMost === 'info' && (await needsNoPolicy(project)) }),
};
