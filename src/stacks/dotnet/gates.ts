import { baseName } from '../../base/paths.js';
import type { Recipe } from '../recipe.js';
import { type Task, TEMP } from '../task.js';
import type { Unit } from '../unit.js';

const TEST_FRAMEWORK = /^(microsoft\.net\.test\.sdk|xunit|nunit|mstest|tunit)\b/i;
const OF_A_RUNNING_SYSTEM = /(Functional|E2E|EndToEnd|Smoke|Performance|Load)\.?Tests?|Tests?\.(Functional|E2E|Smoke)/i;

/** One such project fails the whole solution, so the others are then built one by one. */
const NEEDS_VISUAL_STUDIO = /\.(sql|vcx|wix|sf|cc|rpt|dt)proj"/;

export async function recipe(unit: Unit): Promise<Recipe> {
  // dotnet refuses to choose between two solutions, or a solution and a project.
  const [target = baseName(unit.packages[0]?.manifest ?? '.')] = unit
    .named(/\.slnx?$/)
    .sort((a, b) => a.length - b.length);
  const task = (name: string, ...rest: string[]): Task => ({
    run: ['dotnet', name, target, ...rest],
    configured: true,
  });
  const isBuildable = !NEEDS_VISUAL_STUDIO.test(await unit.text(target));
  const builds = (name: string, ...rest: string[]): Task[] =>
    isBuildable
      ? [task(name, ...rest)]
      : unit.packages.map(({ manifest, folder }) => ({
          run: ['dotnet', name, baseName(manifest), ...rest],
          folder,
          configured: true,
        }));
  const hasTests =
    unit.packages.some(({ role }) => role === 'test') ||
    unit.sets.some(({ dependencies }) => dependencies.some(({ name }) => TEST_FRAMEWORK.test(name)));
  const coverage = unit.dependsOn('coverlet.collector')
    ? ['--collect', 'XPlat Code Coverage', '--results-directory', TEMP]
    : [];
  const tests = (): Task[] => {
    const suites = unit.packages.filter(({ manifest }) => /Tests?\b/i.test(baseName(manifest)));
    if (!suites.some(({ manifest }) => OF_A_RUNNING_SYSTEM.test(baseName(manifest))))
      return builds('test', ...coverage);
    return suites.map(({ manifest, folder }) => ({
      run: ['dotnet', 'test', baseName(manifest), ...coverage],
      folder,
      configured: !OF_A_RUNNING_SYSTEM.test(baseName(manifest)) || suites.length === 1,
    }));
  };
  return {
    setup: [task('restore')],
    gates: {
      lint: [
        {
          ...task('format', '--verify-no-changes'),
          fix: task('format').run,
          configured: await unit.automates(/\bdotnet[ -]format\b/),
        },
      ],
      types: builds('build'),
      tests: hasTests ? tests() : 'It has no test project.',
      security: [
        {
          ...task('list', 'package', '--vulnerable', '--include-transitive'),
          env: { DOTNET_CLI_UI_LANGUAGE: 'en' },
          failsOn: /has the following vulnerable packages/,
          configured: false,
        },
      ],
      package: unit.packages.some(({ published }) => published)
        ? builds('pack', '--configuration', 'Release', '--output', TEMP)
        : builds('build', '--configuration', 'Release'),
    },
  };
}
