import { basename } from 'node:path';
import type { Edit } from '../../changes/run-edit.js';
import type { Severity } from '../../findings/finding.js';
import { Project } from '../../project/project.js';
import * as md from '../../report/markdown.js';
import { DEFAULT_THRESHOLDS } from '../../rules/brief/signals/signals.js';
import { planBrief } from '../../rules/brief/write.js';
import { planConvention } from '../../rules/documented/plan-new.js';
import { withSources } from '../../rules/documented/sources.js';
import { nameOfCheckout } from '../../snapshot/checkout.js';
import { briefFor } from '../brief/index.js';
import { describeAdoption, learnedMarkdown, learnTree } from '../learn/index.js';
import { planRecord } from '../promote/index.js';

export const learning = (level: Severity): Edit => ({
  purpose: 'learn',
  async plan(tree, loader) {
    const { adoption, ...learned } = await learnTree(tree, loader, { ...DEFAULT_THRESHOLDS, level });
    const evidence = learnedMarkdown([{ name: nameOfCheckout(tree), ...learned }], DEFAULT_THRESHOLDS);
    return {
      title: 'chore: make rules of the conventions that the code follows',
      body: md.blocks(adoption && describeAdoption(adoption, 'This changes'), evidence),
      changes: adoption?.changes ?? [],
    };
  },
});

export const briefing = (file: string): Edit => ({
  purpose: 'brief',
  async plan(tree, loader) {
    const { markdown } = await briefFor(tree, loader);
    return {
      title: 'docs: update the brief of the conventions',
      body: md.blocks(`This is the brief for ${md.code(file)}.`, markdown),
      changes: await planBrief(tree.snapshot, file, markdown),
    };
  },
});

/** Each note has its own branch, so that the next does not replace one that is still open. */
export const recording = (breach: { rule: string; pullRequest: number; note: string | undefined }): Edit => ({
  purpose: `record-${breach.pullRequest}-${breach.rule.replace(/\W+/g, '-')}`,
  async plan(tree, loader) {
    const { count, threshold, changes } = await planRecord(tree, loader, breach);
    return {
      title: `chore: record that pull request ${breach.pullRequest} broke ${breach.rule}`,
      body: md.blocks(
        `With #${breach.pullRequest}, ${md.code(breach.rule)} stands at ${count} of ${threshold}.`,
        md.prose(breach.note ?? ''),
      ),
      changes,
    };
  },
});

/** `name` is `TYPE` or `TYPE/QUALIFIER`. */
export const drafting = (name: string): Edit => ({
  purpose: `new-${name.replace(/\W+/g, '-')}`,
  async plan({ snapshot, facts, root, now }, loader) {
    const [type = '', qualifier] = name.split(/\/(.*)/s);
    const project = new Project(snapshot, await withSources(facts, [snapshot], loader, { hubsOnly: true }));
    const request = { type, qualifier, scope: [], repository: facts.name?.repo ?? basename(root), today: now };
    const { id, path, changes } = await planConvention(project, request);
    return {
      title: `docs: start the convention ${id}`,
      body: `Write its rules in ${md.code(path)}, then set \`status: active\` there and in the registry.`,
      changes,
    };
  },
});
