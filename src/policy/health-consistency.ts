import { GovernanceError } from '../base/errors.js';
import { listOf } from '../base/words.js';
import type { PolicyLayer } from './document.js';
import { ACTION_LIST, MERGE_MESSAGES, MERGE_METHODS } from './repository-settings.js';
import type { HealthSettings, ListedRulesetPolicy } from './sections/health.js';
import type { SettingsPolicy } from './sections/settings.js';

type Keys = (string | number)[];
type Refuse = (keys: Keys, message: string, hint: string) => never;

const PUSH_RULES = ['file_path_restriction', 'max_file_path_length', 'file_extension_restriction', 'max_file_size'];

/** The `health` section and each of its entries, with the keys that lead there. */
export function healthBlocksOf({ data: { health = {} } }: PolicyLayer): { block: HealthSettings; path: Keys }[] {
  const entries = (health.repositories ?? []).map((block, at) => ({ block, path: ['health', 'repositories', at] }));
  return [{ block: health, path: ['health'] }, ...entries];
}

/** Throws for settings and rulesets that GitHub would refuse in every repository, or that would have no effect. */
export function requireUsableHealth(layer: PolicyLayer): void {
  for (const { block, path } of healthBlocksOf(layer)) {
    const below =
      (...outer: Keys): Refuse =>
      (keys, message, hint) => {
        throw new GovernanceError(message, { place: layer.placeOf(...path, ...outer, ...keys), hint });
      };
    checkSettings(block.settings ?? {}, below('settings'));
    const baseline = block.ruleset?.name ?? layer.data.health?.ruleset?.name ?? 'governance';
    const names = new Set<string>();
    for (const [at, ruleset] of block.rulesets?.entries() ?? []) {
      const { name, target = 'branch' } = ruleset;
      const refuse = below('rulesets', at);
      if (names.has(name.toLowerCase()) || (name === baseline && target !== 'branch'))
        refuse(['name'], `Another ruleset is named "${name}" too.`, 'Give each its own name.');
      names.add(name.toLowerCase());
      checkRuleset(ruleset, refuse);
    }
  }
}

function checkSettings(settings: SettingsPolicy, refuse: Refuse): void {
  if (MERGE_METHODS.every((key) => settings[key] === false))
    refuse([MERGE_METHODS[0]], 'No way to merge a pull request is left.', 'Allow at least one merge method.');
  for (const { keys, pairs } of MERGE_MESSAGES) {
    const values = keys.map((key) => settings[key]);
    if (values.includes(undefined) || pairs.some((pair) => pair === values.join(' '))) continue;
    const allowed = pairs.map((pair) => pair.replace(' ', ' with '));
    const hint = `Use ${listOf(allowed, { conjunction: 'or' })}.`;
    refuse([keys[1]], `GitHub does not take the title ${values.join(' with the message ')}.`, hint);
  }
  const listed = ACTION_LIST.find((key) => settings[key] !== undefined);
  if (listed && settings.allowed_actions !== 'selected')
    refuse([listed], `\`${listed}\` would have no effect.`, 'Put `allowed_actions: selected` beside it.');
}

function checkRuleset({ target = 'branch', conditions = {}, rules }: ListedRulesetPolicy, refuse: Refuse): void {
  for (const [at, { type }] of rules.entries()) {
    if (PUSH_RULES.includes(type) === (target === 'push')) continue;
    const hint = `A ruleset with \`target: push\` takes ${listOf(PUSH_RULES)}, and no other ruleset does.`;
    refuse(['rules', at, 'type'], `A ${target} ruleset cannot have the rule ${type}.`, hint);
  }
  if (!conditions.ref_name) return;
  const place = ['conditions', 'ref_name'];
  if (target === 'push') refuse(place, 'A push ruleset holds for every branch and tag.', 'Remove `ref_name`.');
  const [prefix, names] = target === 'tag' ? ['refs/tags/', ['~ALL']] : ['refs/heads/', ['~ALL', '~DEFAULT_BRANCH']];
  const { include = [], exclude = [] } = conditions.ref_name;
  const stray = [...include, ...exclude].find((pattern) => !pattern.startsWith(prefix) && !names.includes(pattern));
  if (stray !== undefined)
    refuse(place, `"${stray}" matches no ${target}.`, `Start it with ${prefix}, or use ${names.join(' or ')}.`);
}
