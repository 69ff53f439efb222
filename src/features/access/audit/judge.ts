import { repositoryMatcher } from '../../../base/glob.js';
import { parseRepositoryName } from '../../../base/repository-name.js';
import { enabledRules, evaluateFacts } from '../../../engine/evaluate.js';
import { judgeWaivers } from '../../../engine/policy-rules.js';
import { applyWaivers } from '../../../engine/waivers.js';
import { type Finding, type UnknownResult } from '../../../findings/finding.js';
import type { Policy } from '../../../policy/policy.js';
import { accessDeclarationsOf } from '../../../rules/access/model/declared.js';
import { loginKey, type Owner, type RepositoryWithOwner } from '../../../rules/access/model/model.js';
import { personIn } from '../../../rules/access/model/people.js';
import type { AccessRule, OwnerContext } from '../../../rules/access/rule.js';
import { ACCESS_RULES } from '../../../rules/access/rules.js';

export interface AccessVerdicts {
  findings: Finding[];
  unknown: UnknownResult[];
}

type Check = (
  rule: AccessRule,
  context: Pick<OwnerContext<never>, 'now' | 'report'> & { options: Record<string, unknown> },
) => void;

/** Runs the access rules as one policy sets them. */
export class AccessJudge {
  readonly #enabled;
  readonly #declarationOf;

  constructor(
    private readonly policy: Policy,
    private readonly now: Date,
  ) {
    this.#declarationOf = accessDeclarationsOf(policy, now);
    this.#enabled = enabledRules(ACCESS_RULES, policy);
  }

  /** A repository that is audited `alone` also gets the findings of its organization that affect it. */
  repository(target: RepositoryWithOwner, alone: boolean): AccessVerdicts {
    const { repo, owner } = target;
    const declaration = this.#declarationOf(repo.name);
    const concerns = (login: string): boolean => personIn(target, login) !== undefined;
    return this.#run({ repository: repo.name }, (rule, context) => {
      rule.checkRepository?.({ ...context, ...target, declaration });
      if (alone && owner.type === 'organization') rule.checkOrganization?.({ ...context, owner, concerns });
    });
  }

  organization(owner: Owner): AccessVerdicts {
    return this.#run({ owner: owner.login }, (rule, context) => {
      if (owner.type === 'organization') rule.checkOrganization?.({ ...context, owner, concerns: () => true });
    });
  }

  /**
   * Marks what the policy waives, and gives the findings about the waivers themselves. A waiver is called unused
   * only if the audit took in all that it could cover: a `whole` owner, or the very repositories that it names.
   */
  waive(verdicts: readonly AccessVerdicts[], audited: readonly string[], whole: boolean): Finding[] {
    const unknown = new Set(verdicts.flatMap((each) => each.unknown.map(({ rule }) => rule)));
    const completed = this.#enabled.map(({ rule }) => rule.id).filter((id) => !unknown.has(id));
    const names = audited.map(parseRepositoryName);
    const isAudited = (glob: string): boolean => (whole || !/[*?]/.test(glob)) && names.some(repositoryMatcher([glob]));
    const findings = verdicts.flatMap((each) => each.findings);
    const uses = applyWaivers(findings, this.policy, this.now).filter(
      ({ matches, waiver: { repository } }) =>
        matches > 0 || (repository === undefined ? whole : [repository].flat().every(isAudited)),
    );
    return judgeWaivers(uses, this.policy, completed);
  }

  #run(place: Pick<Finding, 'repository' | 'owner'>, check: Check): AccessVerdicts {
    const outcomes = this.#enabled.map((enabled) =>
      evaluateFacts(enabled, (report) => {
        check(enabled.rule, {
          options: enabled.setting.options,
          now: this.now,
          report(problem) {
            report({ ...problem, ...place, subject: loginKey(problem.subject ?? problem.login ?? '') });
          },
        });
      }),
    );
    return {
      findings: outcomes.flatMap(({ findings }) => findings.map((finding) => ({ ...finding, ...place }))),
      unknown: outcomes.flatMap(({ rule, unknown }) => unknown.map((reason) => ({ rule: rule.id, reason }))),
    };
  }
}
