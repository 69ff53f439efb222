import { UnknownFact } from '../../base/fact.js';
import type { Rule, RuleContext } from '../../engine/rule.js';
import type { Standard } from '../../policy/health-standards.js';
import type { OptionDefinitions, OptionsOf } from '../../policy/rule-options.js';
import type { RepositorySettings } from '../../snapshot/settings.js';

export interface SettingsContext<Options = unknown> extends RuleContext<Options> {
  settings: RepositorySettings;
  standard: Standard;
}

interface SettingsRule<Definitions extends OptionDefinitions> extends Omit<Rule<Definitions>, 'needs' | 'check'> {
  /** False where the rule has nothing to judge. */
  applies?(context: SettingsContext): boolean | Promise<boolean>;
  check(context: SettingsContext<OptionsOf<Definitions>>): Promise<void> | void;
}

/** A rule about what only GitHub knows. It runs in `governance health`, and never on a checkout. */
export function settingsRule<Definitions extends OptionDefinitions>(rule: SettingsRule<Definitions>): Rule {
  const defined: Rule<Definitions> = {
    ...rule,
    needs: 'settings',
    async check(context) {
      const { settings } = context.project.facts;
      const { standard } = context;
      if (!settings || !standard) throw new UnknownFact('only `governance health` reads settings');
      const full = { ...context, settings, standard };
      if ((await rule.applies?.(full)) === false) context.notApplicable();
      else await rule.check(full);
    },
  };
  return defined;
}
