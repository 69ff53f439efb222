import type { GateEntries, ProjectSection, QaSection } from '../../../policy/sections/qa.js';
import { firstLineOf } from '../../../project/automation/ci-job.js';
import { commandText } from '../../../stacks/task.js';
import { type Gate, GATES, STACK_IDS } from '../../../stacks/vocabulary.js';
import { mergeSections } from '../policy-settings.js';
import { folderOfKey, gateSetting, projectAt, type QaSettings } from '../settings.js';
import type { QaPlan } from '../step.js';
import type { ProjectJob } from './project.js';
import { withoutEmpty } from './section.js';

// The policy wins over what the repository's CI suggests.

/** Without all that the policy has already decided, for the whole repository or for that project. */
export function unsetIn(carried: QaSection, policy: QaSettings): QaSection {
  const unsetFor = (section: ProjectSection, folder: string): ProjectSection => {
    const deciding = [policy, projectAt(policy, folder)];
    const isOpen = (key: keyof ProjectSection): boolean => deciding.every((each) => each[key] === undefined);
    const openKeys = <Value>(
      record: Partial<Record<string, Value>> = {},
      key: 'env' | 'versions',
    ): Record<string, Value> =>
      Object.fromEntries(
        Object.entries(record).filter(([name]) => deciding.every((each) => !Object.hasOwn(each[key] ?? {}, name))),
      ) as Record<string, Value>;
    const hasCommand = (gate: (typeof GATES)[number]): boolean =>
      deciding.some((each) =>
        [undefined, ...STACK_IDS].some((stack) => gateSetting(each, gate, stack).run !== undefined),
      );
    const gates: GateEntries = Object.fromEntries(
      GATES.flatMap((gate) =>
        section.gates?.[gate] && !hasCommand(gate) && !policy.lockedProjects?.[gate]
          ? [[gate, section.gates[gate]]]
          : [],
      ),
    );
    return withoutEmpty({
      ...section,
      versions: openKeys(section.versions, 'versions'),
      runners: isOpen('runners') ? section.runners : undefined,
      env: openKeys(section.env, 'env'),
      install: isOpen('install') ? section.install : undefined,
      gates,
    });
  };
  const projects = Object.entries(carried.projects ?? {}).map(
    ([key, section]) => [key, unsetFor(section, folderOfKey(key))] as const,
  );
  return withoutEmpty({
    checkout: policy.checkout ? undefined : carried.checkout,
    services: policy.services ? undefined : carried.services,
    projects: Object.fromEntries(projects.filter(([, section]) => Object.keys(section).length > 0)),
  });
}

/** A job stays if the policy decides one of its `gates`, and runs something else for it. */
export function noteOverruled(jobs: readonly ProjectJob[], gates: readonly Gate[], { steps }: QaPlan): void {
  const plain = (command: string): string => command.replace(/^(npm|pnpm|yarn) run /, '$1 ');
  const planned = new Set(steps.map(({ run }) => plain(commandText(run))));
  for (const { sorted, runs } of jobs)
    for (const line of runs.flatMap(({ lines }) => lines)) {
      const gate = line.gates.find((each) => gates.includes(each));
      if (gate && !planned.has(plain(line.run)))
        sorted.left.push({ label: firstLineOf(line.run), reason: `gives way to what the policy says of \`${gate}\`` });
    }
}

/** The settings as they would be with `carried` written into the repository's policy. */
export function underPolicy(carried: QaSection, policy: QaSettings): QaSettings {
  return { ...policy, ...mergeSections([policy, carried]) };
}
