import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { EXIT, GovernanceError } from '../../base/errors.js';
import type { Env } from '../../base/host.js';
import { didYouMean } from '../../base/words.js';
import { findRule } from '../../engine/codes.js';
import type { RuleInfo } from '../../engine/rule.js';
import { familyOf } from '../../findings/finding.js';
import { PolicyLoader } from '../../policy/load.js';
import { Project } from '../../project/project.js';
import { describeRule, ruleAsText } from '../../report/rule-page.js';
import { columns } from '../../report/style.js';
import { rulesFor } from '../../rules/catalog.js';
import { REGISTRY_PATH } from '../../rules/documented/format.js';
import { heedsDocuments, withSources } from '../../rules/documented/sources.js';
import { ALL_RULES } from '../../rules/reference.js';
import { type Checkout, findWorkTree, openCheckout } from '../../snapshot/checkout.js';
import { OFFLINE_FACTS } from '../../snapshot/facts.js';
import { snapshotOfFiles } from '../../snapshot/memory.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    "Without RULE, or with a family such as `workflows`, it lists rules with their levels under this repository's policy.",
  operands: ['[RULE]'],
  options: {},
  formats: ['text', 'json'],
  examples: ['governance explain workflows/pinned-actions', 'governance explain community'],
  async run({ operands: [wanted], format, directory, host, terminal }) {
    const { snapshot, facts: known } = await treeToAsk(directory, host.env);
    const loader = new PolicyLoader(host);
    const policy = await loader.load(snapshot);
    const facts = heedsDocuments(policy) ? await withSources(known, [snapshot], loader, { hubsOnly: true }) : known;
    const rules: RuleInfo[] = [
      ...new Set([...ALL_RULES, ...(await rulesFor(['conventions'], policy, new Project(snapshot, facts)))]),
    ];
    const describe = (rule: RuleInfo) => {
      const { level, lockedBy } = policy.settingFor(rule);
      return { ...describeRule(rule), level, lockedBy: lockedBy?.origin };
    };

    const rule = findRule(rules, wanted ?? '');
    if (rule) {
      const described = describe(rule);
      const here =
        described.lockedBy === undefined ? described.level : `${described.level}, locked by ${described.lockedBy}`;
      if (format === 'json') terminal.printJson({ schemaVersion: 1, ...described });
      else terminal.print(ruleAsText(rule, here, terminal.style));
      return EXIT.passed;
    }
    const listed = rules
      .filter(({ id }) => wanted === undefined || familyOf(id) === wanted.replace(/\/\*?$/, ''))
      .map(describe);
    if (listed.length === 0) {
      const hint =
        didYouMean(
          wanted ?? '',
          rules.map(({ id }) => id),
        ) ?? '`governance explain` lists the rules.';
      throw new GovernanceError(`Unknown rule "${wanted ?? ''}".`, { hint });
    }
    if (format === 'json') terminal.printJson({ schemaVersion: 1, rules: listed });
    else terminal.print(columns(listed.map(({ id, level, summary }) => [id, level, summary])));
    return EXIT.passed;
  },
});

/** `explain` may run in any folder. One that is no repository and has no policy is not listed, as it may be very large. */
async function treeToAsk(directory: string, env: Env): Promise<Pick<Checkout, 'snapshot' | 'facts'>> {
  const hasSettings = ['.github', REGISTRY_PATH].some((path) => existsSync(join(directory, path)));
  return hasSettings || (await findWorkTree(directory, env))
    ? openCheckout(directory, env)
    : { snapshot: snapshotOfFiles([]), facts: OFFLINE_FACTS };
}
