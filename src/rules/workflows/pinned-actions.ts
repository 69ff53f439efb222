import { nameMatcher } from '../../base/glob.js';
import { fullName } from '../../base/repository-name.js';
import { defineRule, levels } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { type ActionReference, actionUsesOf } from '../../project/action-references.js';
import type { RepositoryFacts } from '../../snapshot/facts.js';

/** Its verifier reads the tag from the call, so a commit id breaks it. */
const NEEDS_A_TAG = 'slsa-framework/slsa-github-generator';
const SUITE_WORKFLOW =
  /^\.github\/workflows\/(qa|health-audit|conventions-(check|fix)|template-sync|access-audit)\.yml$/;

export const pinnedActions = defineRule({
  id: 'workflows/pinned-actions',
  summary: "Other owners' actions and workflows are pinned to a commit",
  explanation:
    "Whoever controls a tag or branch can change the code that runs with your token and secrets. This rule reads each `uses:` in workflows and composite actions, GitHub's own `actions/*` included, and wants a full commit id, or a digest for `docker://`. It leaves alone `./` and `$/` paths, the repository owner's own actions and workflows, `trustedOwners`, and the SLSA generator, which only works at a tag. In a clone without a remote the owner is not known, so any call of a governance suite passes. An unpinned action that is already baselined may move to another version tag; moving it to a branch is a new finding.",
  fix: 'Run `governance fix`, which writes the commit id with the version in a comment.',
  levels: levels('warning', 'error', 'error'),
  needs: 'top-level',
  updates: true,
  options: {
    trustedOwners: ruleOption.texts('Owners, or `owner/repo` globs, whose tags are trusted.'),
  },
  async check({ project, options, report, notApplicable }) {
    const uses = await actionUsesOf(project);
    if (uses.length === 0) notApplicable();
    const isTrusted = trustOf(project.facts, options.trustedOwners);
    for (const { path, node, reference } of uses) {
      if (reference.pinned || isTrusted(reference)) continue;
      const isImage = reference.kind === 'image';
      report({
        path,
        ...node.at,
        subject: subjectOf(reference),
        formerSubject: reference.target.toLowerCase(),
        message: `\`${node.text?.trim() ?? ''}\` is not pinned to ${isImage ? 'a digest' : 'a full commit id'}`,
        fix: isImage
          ? 'Add the digest that `docker buildx imagetools inspect` prints: `IMAGE:TAG@sha256:…`.'
          : undefined,
      });
    }
  },
  repair: async (context) => (await import('./repairs/pins.js')).repairPins(context),
});

/** A version, with or without a component's name before it. Without the network, any other ref is taken for a branch. */
const TAG = /^([\w.-]+-)?v?\d+(\.\d+)+([-+.]\w[\w.-]*)?$|^([\w.]+-)?v\d+(-(alpha|beta|rc)[\d.]*)?$|^\d+$/i;

/** An accepted use may move from tag to tag, as update bots do. A move to a branch is new. */
function subjectOf(reference: ActionReference): string {
  const target = reference.target.toLowerCase();
  return reference.kind === 'image' || TAG.test(reference.ref) ? target : `${target}@${reference.ref}`;
}

function trustOf({ name, remotes }: RepositoryFacts, trusted: readonly string[]): (use: ActionReference) => boolean {
  const owners = [...(name ? [name] : []), ...remotes].map(({ owner }) => owner);
  const patterns = [...owners, ...trusted, NEEDS_A_TAG].map((entry) => (entry.includes('/') ? entry : `${entry}/*`));
  const matches = nameMatcher(patterns, { ignoreCase: true });
  return (use) => {
    if (use.kind === 'image') return false;
    const isSuite = /governance/i.test(use.name.repo) ? use.file !== '' : SUITE_WORKFLOW.test(use.file);
    return matches(fullName(use.name)) || (owners.length === 0 && isSuite);
  };
}
