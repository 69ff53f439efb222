import { orSkip, type Recipe } from '../recipe.js';
import { type Install, type Task, TEMP } from '../task.js';
import type { Unit } from '../unit.js';
import { TEST_FILE } from './test-files.js';

const LOAD_TESTS = "Dir['test/**/{*_test,test_*}.rb'].sort.each { |file| require File.expand_path(file) }";

interface Bundle {
  /** Whether it has the gem, if only through another, as `rubocop` through a house style. */
  has: (gem: string) => boolean;
  exec: (command: string | string[]) => string[];
}

function bundleOf(unit: Unit, lockfile: string): Bundle {
  return {
    has: (gem) => unit.dependsOn(gem) || lockfile.includes(`\n    ${gem} (`),
    exec: (command) => [
      ...(unit.has('Gemfile') ? ['bundle', 'exec'] : []),
      ...(typeof command === 'string' ? command.split(' ') : command),
    ],
  };
}

async function lint(unit: Unit, { has, exec }: Bundle): Promise<Task[]> {
  const hasRubocopSettings = unit.has('.rubocop.yml');
  if (has('standard') && (unit.has('.standard.yml') || !hasRubocopSettings))
    return [{ run: exec('standardrb'), fix: exec('standardrb --fix'), configured: true }];
  const hasRubocop =
    has('rubocop') ||
    unit.sets.some(({ dependencies }) => dependencies.some(({ name }) => name.startsWith('rubocop-')));
  if (!hasRubocop) return [];
  return [
    {
      run: exec('rubocop'),
      fix: exec('rubocop -a'),
      configured: hasRubocopSettings || (await unit.automates(/\brubocop\b/)),
    },
  ];
}

async function tests(unit: Unit, { exec }: Bundle): Promise<Task[]> {
  const files = unit.files.filter((path) => TEST_FILE.test(path));
  const isRails = unit.has('config/application.rb') && unit.has('bin/rails');
  const hasTask = /TestTask/.test(await unit.text('Rakefile'));
  const minitest = isRails
    ? 'ruby bin/rails test'
    : hasTask
      ? 'rake test'
      : ['ruby', '-Ilib', '-Itest', '-e', LOAD_TESTS];
  const env = isRails ? { RAILS_ENV: 'test' } : undefined;
  // Unlike `db:prepare`, it touches no database but that of the tests, and loads no seeds.
  const installs: Install[] =
    isRails && unit.has('config/database.yml') ? [{ run: exec('ruby bin/rails db:test:prepare'), env }] : [];
  return [
    ...(files.some((path) => /^spec\/.*_spec\.rb$/.test(path)) ? ['rspec'] : []),
    ...(files.some((path) => path.startsWith('test/')) ? [minitest] : []),
  ].map((command) => ({ run: exec(command), env, installs, configured: true }));
}

async function security(unit: Unit, { has, exec }: Bundle): Promise<Task[]> {
  const tasks: Task[] = [];
  if (has('brakeman')) {
    const configured =
      unit.has('config/brakeman.yml', 'config/brakeman.ignore') || (await unit.automates(/\bbrakeman\b/));
    tasks.push({ run: exec('brakeman --no-pager --quiet'), configured });
  }
  if (has('bundler-audit')) tasks.push({ run: exec('bundle-audit check --update'), configured: false });
  return tasks;
}

function types(unit: Unit, { has, exec }: Bundle): Task[] {
  if (has('sorbet') && unit.has('sorbet/config')) return [{ run: exec('srb tc'), configured: true }];
  return has('steep') && unit.has('Steepfile') ? [{ run: exec('steep check'), configured: true }] : [];
}

export async function recipe(unit: Unit): Promise<Recipe> {
  const lockfile = await unit.text('Gemfile.lock');
  const bundle = bundleOf(unit, lockfile);
  const gemspecs = unit.named(/\.gemspec$/);
  // Bundler must add Linux to a lockfile that was written on a Mac, and a gem's own new version to its lockfile.
  const isFrozen = gemspecs.length === 0 && /^PLATFORMS\n( .*\n)*? {2}(ruby|x86_64-linux.*)$/m.test(lockfile);
  return {
    setup: unit.has('Gemfile')
      ? [{ run: ['bundle', 'install'], env: isFrozen ? { BUNDLE_FROZEN: 'true' } : undefined }]
      : [],
    gates: {
      lint: orSkip(await lint(unit, bundle), 'Its bundle has no RuboCop or Standard.'),
      types: orSkip(types(unit, bundle), 'It has no Sorbet or Steep with settings.'),
      tests: orSkip(await tests(unit, bundle), 'It has no tests in spec/ or test/.'),
      security: orSkip(await security(unit, bundle), 'Its bundle has no Brakeman or bundler-audit.'),
      package: orSkip(
        gemspecs.map((name) => ({ run: ['gem', 'build', name, '--output', `${TEMP}/built.gem`], configured: true })),
        'It has no gemspec.',
      ),
    },
  };
}
