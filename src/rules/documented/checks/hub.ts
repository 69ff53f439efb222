import { groupBy } from '../../../base/collections.js';
import { listOf } from '../../../base/words.js';
import type { Problem } from '../../../engine/rule.js';
import type { Project } from '../../../project/project.js';
import { filesInScope } from '../../custom/scope.js';
import type { BlockCheck } from '../blocks.js';
import { citationOf, type Convention, conventionNameOf, type WrittenRule } from '../convention.js';
import { checksInForce } from '../declared.js';
import { REGISTRY_PATH } from '../format.js';
import {
  conventionsInForce,
  defaultsReplacedBy,
  disagreeInWords,
  disagreeOnFiles,
  disagreeOnPaths,
  isActive,
  outranks,
  overlap,
  saysOverrides,
  topicOf,
} from '../precedence.js';
import { type DocumentCheckContext, eachOwn, placeOfKey } from './context.js';

export function checkOverrides(context: DocumentCheckContext): void {
  const { library, unknown } = context;
  for (const gap of library.gaps) unknown(gap);
  eachOwn(context, (convention) => {
    const replaced = defaultsReplacedBy(convention, library).map((each) => `\`${conventionNameOf(each)}\``);
    if (!isActive(convention) || saysOverrides(convention) || replaced.length === 0) return [];
    const { meta } = convention;
    const place = placeOfKey(meta, meta?.entry('overrides_system') ? 'overrides_system' : 'type');
    return [{ ...place, message: `It replaces the hub's ${listOf(replaced)} without \`overrides_system: true\`` }];
  });
}

interface Cited {
  convention: Convention;
  rule: WrittenRule;
}

export async function checkConflicts({ library, project, report, unknown }: DocumentCheckContext): Promise<void> {
  for (const gap of library.gaps) unknown(gap);
  const checks = groupBy(await checksInForce(library), ({ rule }) => rule);
  const cited = conventionsInForce(library).flatMap((convention) =>
    convention.rules.map((rule) => ({ convention, rule, checks: checks.get(rule) ?? [], topic: topicOf(rule) })),
  );
  const byTopic = groupBy(
    cited.filter(({ topic }) => topic !== undefined),
    ({ topic }) => topic,
  );
  const withBlocks = cited.filter((each) => each.checks.length > 0);
  for (const group of [withBlocks, ...byTopic.values()]) {
    for (const [index, first] of group.entries()) {
      for (const second of group.slice(index + 1)) {
        const [a, b] = [first.convention, second.convention];
        if (outranks(a, b) || outranks(b, a)) continue;
        const isConflict =
          first.checks.length > 0 && second.checks.length > 0
            ? group === withBlocks &&
              first.checks.some((one) => second.checks.some((other) => cannotBothPass(one, other, project)))
            : a.type !== 'pattern' && overlap(a.scope, b.scope) && disagreeInWords(first.rule, second.rule);
        if (isConflict) report(conflictOf(first, second));
      }
    }
  }
}

function cannotBothPass({ declaration: a }: BlockCheck, { declaration: b }: BlockCheck, project: Project): boolean {
  if (disagreeOnPaths(a, b)) return true;
  if (!disagreeOnFiles(a, b)) return false;
  const judged = new Set(filesInScope(project, a));
  return filesInScope(project, b).some((file) => judged.has(file));
}

function conflictOf(first: Cited, second: Cited): Problem {
  const subject = [first, second].map(({ convention, rule }) => citationOf(convention, rule)).join(' conflicts with ');
  const local = [second, first].find(({ convention }) => convention.isLocal);
  return {
    path: local?.convention.path ?? REGISTRY_PATH,
    line: local?.rule.line,
    subject,
    message: `${subject}, and neither has the more specific scope`,
  };
}
