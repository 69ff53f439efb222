import { defineRule, levels, type Rule } from '../../engine/rule.js';
import type { OptionDefinitions, OptionsOf } from '../../policy/rule-options.js';
import type { DocumentCheckContext } from './checks/context.js';
import type * as Checks from './checks/index.js';
import { REGISTRY_PATH } from './format.js';

type Definition<Definitions extends OptionDefinitions> = Pick<
  Rule<Definitions>,
  'id' | 'summary' | 'explanation' | 'fix' | 'options'
> &
  Partial<Pick<Rule, 'levels' | 'needs'>> & {
    /** It judges the code by the documents, so with a base it reads the base's documents. */
    judgesCode?: true;
    pick: (checks: typeof Checks) => (context: DocumentCheckContext<OptionsOf<Definitions>>) => Promise<void> | void;
  };

/** A rule whose code, with the Markdown parser, loads only where there is a registry. */
export function documentedRule<Definitions extends OptionDefinitions>(definition: Definition<Definitions>): Rule {
  const { pick, judgesCode, ...info } = definition;
  return defineRule<Definitions>({
    levels: levels('warning', 'warning', 'error'),
    needs: 'top-level',
    ...info,
    async check(context) {
      const { project, snapshot, notApplicable } = context;
      const trees = [snapshot, judgesCode && project.facts.change?.base];
      const checks = trees.some((tree) => tree?.has(REGISTRY_PATH)) ? await import('./checks/index.js') : undefined;
      const library = await (judgesCode
        ? checks?.judgingLibraryOf(project)
        : checks?.libraryOf(snapshot, project.facts));
      if (checks && library) await pick(checks)({ ...context, library });
      else notApplicable();
    },
  });
}
