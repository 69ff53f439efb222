import { groupBy } from '../../base/collections.js';
import { defineRule, levels } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { endOfLife, RUNTIMES } from '../../stacks/end-of-life.js';
import { endedFrameworksOf } from './net-framework.js';
import { runtimeUsesOf } from './runtime-uses.js';

const YEAR = 365.25 * 24 * 60 * 60 * 1000;

/** Unfixed holes add up, and so does the work of moving. Whole years keep a score still from week to week. */
const costPercentAfter = (end: string, now: Date): number =>
  Math.min(100, 40 + 15 * Math.floor((now.getTime() - Date.parse(end)) / YEAR));

export const runtimeEndOfLife = defineRule({
  id: 'deps/runtime-eol',
  summary: 'The runtime is not near its end of life',
  explanation:
    "After its end of life a runtime gets no security fixes. Versions are read from manifests, version files, Dockerfiles, Compose, the pipelines of any CI system and the settings of hosting platforms. A version that an app runs on is reported at the rule's level once it has ended, and as `info` when it ends soon. One that only tools, templates, demo clients or a library's tests use is `info` once it has ended. An open minimum for Node.js, such as `>=18`, is a matter of taste. An app that targets an ended .NET Framework 4 is `info`, as Windows runs it on a newer one. A library may support old versions as long as it likes. Go announces no dates and Java's differ by vendor, so their versions count only once they have ended.",
  fix: 'Move to a supported release.',
  levels: levels('info', 'warning', 'error'),
  needs: 'tree',
  options: { months: ruleOption.integer('How long before the end of life to report it.', 12) },
  async check({ project, options, now, report, notApplicable }) {
    const uses = await runtimeUsesOf(project);
    const today = now.toISOString().slice(0, 10);
    const frameworks = await endedFrameworksOf(project, today);
    if (uses.length + frameworks.length === 0) notApplicable();
    frameworks.forEach(report);
    const horizon = new Date(now);
    horizon.setUTCMonth(horizon.getUTCMonth() + options.months);
    for (const { runtime, line, isDeployed, isMinimum, places } of uses) {
      const { title, endsVary } = RUNTIMES[runtime];
      const end = endOfLife(runtime, line);
      if (!end) continue;
      const hasEnded = end.date < today;
      if (!hasEnded && (!isDeployed || endsVary || new Date(end.date) > horizon)) continue;
      const name = `${title} ${line}`;
      const shown =
        runtime === 'dotnet' && Number.parseInt(line) < 5 ? `${title} Core ${line}` : name.replace(/ 0$/, ' 0.x');
      // Several steps may read one variable.
      for (const [{ path, at, ceilingOf }] of groupBy(places, (place) => `${place.path}:${place.at.line}`).values()) {
        report({
          path,
          ...at,
          subject: name,
          formerSubject: name,
          cause: name,
          message: `${shown} ${hasEnded ? 'reached' : 'reaches'} its end of life ${end.exact ? 'on' : 'before'} ${end.date}${ceilingOf ? `, and \`${ceilingOf}\` allows none newer` : ''}`,
          fix: hasEnded ? undefined : 'Plan the move to a newer release before then.',
          atMost: hasEnded && isDeployed ? undefined : 'info',
          // Hosts and people install the newest that `engines` allows.
          taste: isMinimum && runtime === 'node',
          costPercent: hasEnded && isDeployed ? costPercentAfter(end.date, now) : undefined,
        });
      }
    }
  },
});
