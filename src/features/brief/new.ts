import { basename } from 'node:path';
import type { Host } from '../../base/host.js';
import { type EditOptions, type EditRun, writeOrPropose } from '../../changes/write-or-propose.js';
import { Project } from '../../project/project.js';
import * as md from '../../report/markdown.js';
import { withSources } from '../../rules/documented/sources.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { type NewConvention, type NewPlan, planConvention } from './plan-new.js';

/** Starts a documented convention, and registers it. */
export const runNew = (
  checkout: Checkout,
  host: Host,
  wanted: Omit<NewConvention, 'repository' | 'today'>,
  options: EditOptions,
): Promise<EditRun<NewPlan>> =>
  writeOrPropose(
    checkout,
    host,
    {
      purpose: ['new', wanted.type, wanted.qualifier ?? []].flat().join('-').replace(/\W+/g, '-'),
      async plan({ snapshot, facts, root, now }, loader) {
        const project = new Project(snapshot, await withSources(facts, [snapshot], loader, { hubsOnly: true }));
        const plan = await planConvention(project, {
          ...wanted,
          repository: facts.name?.repo ?? basename(root),
          today: now,
        });
        return {
          ...plan,
          title: `docs: start the convention ${plan.id}`,
          body: `Write its rules in ${md.code(plan.path)}, then set \`status: active\` there and in the registry.`,
        };
      },
    },
    options,
  );
