import { GovernanceError } from '../../base/errors.js';
import { parseYaml } from '../../formats/yaml.js';
import { appendInYaml } from '../../formats/yaml-edit.js';
import { REGISTRY_PATH } from './format.js';

/** The registry with one more entry. All that it had stays as it was. */
export function withEntry(registry: string, entry: object): string {
  const root = parseYaml(registry, REGISTRY_PATH);
  const isRegistry = root.entry('conventions') !== undefined || root.toJSON() === null;
  const edited = isRegistry ? appendInYaml(registry, ['conventions'], [entry], { brackets: true }) : undefined;
  if (edited !== undefined) return edited;
  throw new GovernanceError('The registry has no `conventions` list to add to.', {
    place: { path: REGISTRY_PATH },
    hint: 'Add the line `conventions: []`, and run the command again.',
  });
}
