import { groupBy } from '../../base/collections.js';
import { type Fact, known } from '../../base/fact.js';
import type { RepositoryName } from '../../base/repository-name.js';
import type { RepairContext, TextEdit } from '../../engine/rule.js';
import { repairPolicyFor } from '../../policy/health-standards.js';
import type { RepairPolicy } from '../../policy/sections/repair.js';
import { Project } from '../../project/project.js';
import { isGap } from './gap.js';
import { COMMUNITY_KINDS, type CommunityKey } from './kinds.js';
import { mayInherit, readLocal } from './locate.js';
import { PLACEHOLDER, STANDS_FOR_CONTACT } from './placeholders.js';
import { visibleText } from './prose.js';
import { StarterFiles } from './starter-files.js';
import { type Replacement, wrongTargets } from './targets.js';

function declaredFor(
  { policy, standard }: RepairContext<unknown>,
  name: RepositoryName,
  keys: (keyof RepairPolicy)[],
): Fact<RepairPolicy> {
  const own = repairPolicyFor(policy, name, keys);
  return standard ? known({ ...(own.known && own.value), ...standard.repair }) : own;
}

/** What `governance fix` does about a missing community file. It asks GitHub first what is inherited. */
export async function addStarterFile(key: CommunityKey, context: RepairContext<unknown>): Promise<TextEdit[]> {
  const { project, snapshot, findings, skip } = context;
  const { name } = project.facts;
  if (!findings.some(({ identity }) => identity === 'missing')) return [];
  if (!name) {
    skip('No community file was added: no remote names the owner. Add one with `git remote add origin URL`.');
    return [];
  }
  const declared = declaredFor(context, name, ['files', 'contact', 'conductContact', 'codeowners']);
  const { title } = COMMUNITY_KINDS[key];
  if (!declared.known) skip(`No ${title} was added. ${declared.reason}`);
  if (!declared.known || declared.value.files === false) return [];

  const facts = await context.onlineFacts();
  const gap = await isGap(new Project(snapshot, facts), key);
  if (gap === false) return [];
  const branch = facts.defaultBranch.known ? facts.defaultBranch.value : undefined;
  const { files, lacking } = new StarterFiles(context).render(key, { name, branch, policy: declared.value });
  const obstacle = gap === true ? lacking : gap;
  if (obstacle === undefined)
    return files.map(({ path, text }) => ({ path, summary: `Add the ${title}`, apply: () => text }));
  // One lost connection is told once, for all the files that it leaves in doubt.
  const isInDoubt = facts.ownerDefaults?.known === false && mayInherit(project, key);
  skip(isInDoubt ? `A community file was not added. ${obstacle}` : `No ${title} was added. ${obstacle}`);
  return [];
}

/** Earlier repairs may have moved the lines, so each is found again by its text. */
function editOf(path: string, original: string, summary: string, replacements: readonly Replacement[]): TextEdit {
  const after = replacements
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, each) => text.slice(0, each.start) + each.text + text.slice(each.end), original)
    .split('\n');
  const versions = groupBy([...original.split('\n').entries()], ([, line]) => line);
  const apply = (text: string): string => {
    const left = new Map([...versions].map(([line, all]) => [line, all.map(([at]) => after[at])]));
    return text.replace(/.+/g, (line) => left.get(line)?.shift() ?? line);
  };
  return { path, summary, apply };
}

/** Puts the policy's contact in the place of each placeholder for one. */
export async function fillContact(
  key: 'security' | 'codeOfConduct',
  context: RepairContext<unknown>,
): Promise<TextEdit[]> {
  const { project, skip } = context;
  const file = await readLocal(project, key);
  if (!file) return [];
  const declared = declaredFor(context, project.facts.name ?? { owner: '', repo: '' }, ['contact', 'conductContact']);
  const { contact: general, conductContact = general } = declared.known ? declared.value : {};
  const contact = key === 'security' ? general : conductContact;
  const all = [...(await visibleText(file, { code: true })).matchAll(PLACEHOLDER)].filter(([written]) =>
    STANDS_FOR_CONTACT.test(written),
  );
  // Beside an address, a sample link is more likely that of a key or a home page.
  const addresses = all.filter(([written]) => !/^https?:/i.test(written));
  const found = addresses.length > 0 ? addresses : all.slice(0, 1);
  if (contact === undefined || found.length === 0) {
    const lacking = declared.known ? 'Set `health.repair.contact` in the policy.' : declared.reason;
    skip(
      `${file.path} got no contact. ${found.length === 0 ? 'It has no placeholder for an address; write one in.' : lacking}`,
    );
    return [];
  }
  const replacements = found.map(({ 0: written, index }): Replacement => {
    const before = file.text.slice(0, index);
    const start = index - (/mailto:$/i.exec(before)?.[0].length ?? 0);
    const isLink = start < index || /(\]\(|href=["'])$/.test(before);
    const { length } = /^https?:/i.test(written) ? written.replace(/[)\]>"'`*].*|[.,;:]+$/, '') : written;
    return {
      start,
      end: index + length,
      text: isLink && !contact.startsWith('https:') ? `mailto:${contact}` : contact,
    };
  });
  return [editOf(file.path, file.text, `Name ${contact} as the contact`, replacements)];
}

/** Corrects the branches and repositories that can only be meant as this repository's. */
export async function correctTargets({ project, findings, skip }: RepairContext<unknown>): Promise<TextEdit[]> {
  const edits: TextEdit[] = [];
  for await (const { path, text, targets } of wrongTargets(project)) {
    const reported = targets.filter(({ line, column }) =>
      findings.some((each) => each.path === path && each.line === line && each.column === column),
    );
    for (const { line, doubt } of reported)
      if (doubt !== undefined) skip(`${path}:${line} was left as it is: ${doubt}.`);
    const replacements = reported.flatMap(({ doubt, replacements: own }) => (doubt === undefined ? own : []));
    const distinct = [...new Map(replacements.map((each) => [each.start, each])).values()];
    if (distinct.length > 0) edits.push(editOf(path, text, 'Name this repository and its default branch', distinct));
  }
  return edits;
}
