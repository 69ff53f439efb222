import { valueOf } from '../../base/fact.js';
import { folderOf, joinPath } from '../../base/paths.js';
import { joinPresent } from '../../base/words.js';
import { defineRule, levels, type Problem, type Rule, type RuleInfo } from '../../engine/rule.js';
import { type Finding, isNew } from '../../findings/finding.js';
import type { Level } from '../../policy/levels.js';
import type { Project } from '../../project/project.js';
import { COMMUNITY_KINDS, type CommunityKey, issueChooserConfig, nearMissOf, STARTER_RULES } from './kinds.js';
import { locateCommunityFile, mayInherit } from './locate.js';
import { SUBSTITUTES } from './substitutes.js';

const MAY_BE_INHERITED = 'an owner default may cover it';
const THREE_PLACES = 'It may be in the root, `.github/` or `docs/`, in any letter case and markup.';
const INHERITED =
  "A default in the owner's public `.github` repository counts. An offline check cannot see that repository, so it reports one level lower.";

export function presenceRule(key: CommunityKey, info: Omit<RuleInfo, 'options'>): Rule {
  const { inheritable } = COMMUNITY_KINDS[key];
  return defineRule({
    ...info,
    explanation: inheritable ? `${info.explanation} ${INHERITED}` : info.explanation,
    needs: 'top-level',
    ...(STARTER_RULES.has(info.id) && {
      repair: async (context) => (await import('./repair.js')).addStarterFile(key, context),
    }),
    async check({ project, snapshot, policy, report }) {
      const { status, path = '' } = await locateCommunityFile(project, key);
      if (status === 'unknown' && project.facts.ownerDefaults) valueOf(project.facts.ownerDefaults);
      if (status === 'missing') {
        const problem = missing(project, key, policy.settingFor(info).level);
        report({ ...problem, ...(await SUBSTITUTES[key]?.(project, problem)) });
      }
      const file = status === 'present' ? snapshot.file(path) : undefined;
      if (file && (await snapshot.sizes([file])).get(path) === 0 && key !== 'prTemplate') {
        report({
          path,
          message: `\`${path}\` is empty`,
          fix: 'Write its content.',
          atMost: 'warning',
          subject: 'empty',
        });
      }
    },
  });
}

function missing(project: Project, key: CommunityKey, level: Level): Problem {
  const { snapshot, facts } = project;
  const { title, usualPath } = COMMUNITY_KINDS[key];
  const mayBeInherited = !facts.ownerDefaults && mayInherit(project, key);
  const found = nearMissOf(snapshot, key);
  // One that lies beside a manifest is that package's own.
  const isOfPackage =
    key === 'license' && found?.includes('/') && snapshot.has(joinPath(folderOf(found), 'package.json'));
  const nearMiss = isOfPackage ? undefined : found;
  const chooser = key === 'issueTemplates' ? issueChooserConfig(snapshot) : undefined;
  const remarks = [
    nearMiss !== undefined && `GitHub does not read \`${nearMiss}\``,
    chooser !== undefined && `\`${chooser}\` turns off any that the owner provides`,
    mayBeInherited && MAY_BE_INHERITED,
  ];
  return {
    path: usualPath,
    subject: 'missing',
    message: joinPresent('; ', [`No ${title} was found`, ...remarks]),
    fix: nearMiss === undefined ? undefined : `Move \`${nearMiss}\` to \`${usualPath}\`.`,
    atMost: mayBeInherited ? (level === 'error' ? 'warning' : 'info') : undefined,
  };
}

/** Said once for the whole report, and not in each finding. */
export const inheritanceNotes = (findings: readonly Finding[]): string[] =>
  findings.some((finding) => isNew(finding) && finding.message.endsWith(MAY_BE_INHERITED))
    ? ["The owner's `.github` repository may provide missing community files; `check --online` looks there."]
    : [];

export const PRESENCE_RULES = [
  presenceRule('readme', {
    id: 'community/readme',
    summary: 'There is a README',
    explanation: `It is the first page that anyone sees. ${THREE_PLACES}`,
    fix: 'Add a README.md that says what this is and how to use it.',
    levels: levels('warning', 'error', 'error'),
  }),
  presenceRule('license', {
    id: 'community/license',
    summary: 'There is a licence',
    explanation:
      'Without one, nobody else may use the code. `LICENSE`, `LICENCE`, `UNLICENSE`, `COPYING` and forms such as `LICENSE-MIT` count in the root, as does a `LICENSES/` folder. A licence is never inherited. Where the manifest or the README says that the code is proprietary, or the code lies in several packages that each have a licence, the file is a matter of taste.',
    fix: 'Add a LICENSE file to the root. For private code, a one-line copyright notice will do.',
    levels: levels('info', 'warning', 'error'),
  }),
  presenceRule('security', {
    id: 'community/security',
    summary: 'There is a security policy',
    explanation: `Without one, vulnerabilities are reported in public issues. Offline, \`standard\` does not ask it of Terraform, Helm charts, a repository that is developed on GitLab, or one whose README, contributing guide or security.txt says where to report. ${THREE_PLACES}`,
    fix: 'Add a SECURITY.md that says how to report a vulnerability in private.',
    levels: levels('info', 'warning', 'error'),
  }),
  presenceRule('contributing', {
    id: 'community/contributing',
    summary: 'There is a contributing guide',
    explanation: `GitHub links to it from every new issue and pull request. ${THREE_PLACES}`,
    fix: 'Add a CONTRIBUTING.md that says how to set up, test and propose a change.',
    levels: levels('off', 'off', 'error'),
    surveyed: true,
  }),
  presenceRule('codeOfConduct', {
    id: 'community/code-of-conduct',
    summary: 'There is a code of conduct',
    explanation: `It says what behaviour is expected and whom to tell when it is not met. ${THREE_PLACES}`,
    fix: 'Add a CODE_OF_CONDUCT.md.',
    levels: levels('off', 'off', 'warning'),
    surveyed: true,
  }),
  presenceRule('support', {
    id: 'community/support',
    summary: 'There is a support page',
    explanation: `It keeps questions out of the bug tracker. ${THREE_PLACES}`,
    fix: 'Add a SUPPORT.md that says where to ask questions.',
    levels: levels('off', 'off', 'warning'),
    surveyed: true,
  }),
  presenceRule('issueTemplates', {
    id: 'community/issue-templates',
    summary: 'There are issue templates or forms',
    explanation:
      'They belong in `.github/ISSUE_TEMPLATE/`; GitHub no longer reads a single `ISSUE_TEMPLATE.md`. A local `config.yml` or valid template turns off all inherited ones.',
    fix: 'Add a form such as .github/ISSUE_TEMPLATE/bug.yml.',
    levels: levels('off', 'off', 'warning'),
    surveyed: true,
  }),
  presenceRule('prTemplate', {
    id: 'community/pr-template',
    summary: 'There is a pull request template',
    explanation:
      'A `pull_request_template.md`, or a `PULL_REQUEST_TEMPLATE/` folder, counts in the root, `.github/` or `docs/`.',
    fix: 'Add .github/pull_request_template.md.',
    levels: levels('off', 'off', 'warning'),
    surveyed: true,
  }),
  presenceRule('changelog', {
    id: 'community/changelog',
    summary: 'There is a changelog',
    explanation:
      '`CHANGELOG`, `CHANGES`, `HISTORY`, `NEWS` and `RELEASE_NOTES` all count. Turn this off if release notes live on GitHub alone.',
    fix: 'Add a CHANGELOG.md.',
    levels: levels('off', 'off', 'info'),
    surveyed: true,
  }),
  presenceRule('discussionTemplates', {
    id: 'community/discussion-templates',
    summary: 'There are discussion forms',
    explanation: 'For repositories that use Discussions. Each form is `.github/DISCUSSION_TEMPLATE/<category>.yml`.',
    fix: 'Add a form named after a discussion category to .github/DISCUSSION_TEMPLATE/.',
    levels: levels('off', 'off', 'off'),
  }),
  presenceRule('funding', {
    id: 'community/funding',
    summary: 'There is a sponsor button',
    explanation: 'For projects that take sponsorship. GitHub reads only `.github/FUNDING.yml`.',
    fix: 'Add .github/FUNDING.yml.',
    levels: levels('off', 'off', 'off'),
  }),
];
