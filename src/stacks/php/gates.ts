import { join } from 'node:path';
import type { DataNode } from '../../formats/data-node.js';
import { type Machine, orSkip, type Recipe } from '../recipe.js';
import type { Install, Task } from '../task.js';
import type { Unit } from '../unit.js';
import { TEST_FILE } from './test-files.js';

/** The names that Composer scripts go by, the preferred one first. */
const SCRIPTS = {
  lint: ['test:lint', 'lint:check', 'cs-check', 'cs:check', 'check-style', 'phpcs', 'lint'],
  types: ['test:types', 'phpstan', 'analyse', 'analyze', 'psalm'],
  tests: ['test:ci', 'test', 'tests', 'phpunit', 'test:unit'],
};

interface Tool {
  /** Any of these provides it. */
  packages: string[];
  settings: RegExp;
  run: string;
  fix?: string;
  /** It has useful defaults, and so runs without settings too, as a warning. */
  hasDefaults?: true;
  /** Without this in its settings it needs arguments, and so only warns. */
  needs?: RegExp;
}

const LINTERS: Tool[] = [
  { packages: ['laravel/pint'], settings: /^pint\.json$/, run: 'pint --test', fix: 'pint', hasDefaults: true },
  {
    packages: ['friendsofphp/php-cs-fixer', 'php-cs-fixer/shim'],
    settings: /^\.php[-_]cs(-fixer)?(\.dist)?(\.php)?$/,
    run: 'php-cs-fixer fix --dry-run --diff',
    fix: 'php-cs-fixer fix',
  },
  { packages: ['squizlabs/php_codesniffer'], settings: /^\.?phpcs\.xml(\.dist)?$/, run: 'phpcs', fix: 'phpcbf' },
];

const ANALYZERS: Tool[] = [
  {
    packages: ['phpstan/phpstan', 'larastan/larastan', 'nunomaduro/larastan'],
    settings: /^phpstan(\.dist)?\.neon(\.dist)?$/,
    run: 'phpstan analyse --no-progress',
    needs: /^\s*paths:/m,
  },
  { packages: ['vimeo/psalm', 'psalm/phar'], settings: /^psalm\.xml(\.dist)?$/, run: 'psalm --no-progress' },
];

/** One step, so that the key of an existing .env is never replaced. */
const LARAVEL_SETTINGS: Install = {
  run: `php -r "copy('.env.example', '.env');" && php artisan key:generate`,
  unlessExists: '.env',
};

function script(manifest: DataNode | undefined, names: string[]): Task[] | undefined {
  const name = names.find((each) => manifest?.get('scripts', each));
  // Composer would end a script after five minutes.
  return name === undefined ? undefined : [{ run: ['composer', 'run-script', '--timeout=0', name], configured: true }];
}

async function toolTasks(unit: Unit, tools: Tool[], has: (name: string) => boolean): Promise<Task[]> {
  const tasks = tools.map(async ({ packages, settings, run, fix, hasDefaults, needs }) => {
    const hasSettings = unit.named(settings).length > 0;
    if (!packages.some(has) || !(hasSettings || hasDefaults)) return [];
    const configured = hasSettings || (await unit.automates(new RegExp(`\\b${run.replace(/ .*/, '')}\\b`)));
    return {
      run: run.split(' '),
      fix: fix?.split(' '),
      configured: configured && (needs?.test(await unit.text(...unit.named(settings))) ?? true),
    };
  });
  return (await Promise.all(tasks)).flat();
}

function testRunner(unit: Unit, has: (name: string) => boolean): Task[] {
  if (!unit.files.some((path) => TEST_FILE.test(path))) return [];
  const task = (...run: string[]): Task[] => [{ run, configured: true }];
  if (has('pestphp/pest')) return task('pest');
  if (has('codeception/codeception')) return task('codecept', 'run');
  if (unit.has('bin/phpunit')) return task('php', 'bin/phpunit');
  const hasSettings = unit.named(/^phpunit(\.dist)?\.xml(\.dist)?$/).length > 0;
  return task('phpunit', ...(hasSettings ? [] : [['tests', 'test', 'Tests'].find((name) => unit.has(name)) ?? '.']));
}

export async function recipe(unit: Unit, { root }: Machine): Promise<Recipe> {
  const [manifest, lockfile] = await Promise.all([unit.data('composer.json'), unit.text('composer.lock')]);
  const has = (name: string): boolean => unit.dependsOn(name) || lockfile.includes(`"name": "${name}"`);
  const config = (key: string): string | undefined => manifest?.get('config', key)?.text;
  const installs = unit.has('artisan') && unit.has('.env.example') ? [LARAVEL_SETTINGS] : [];
  const booted = (tasks: Task[]): Task[] => tasks.map((task) => ({ ...task, installs }));
  const isPublished = unit.packages.some(({ published }) => published);
  return {
    setup: [{ run: ['composer', 'install', '--no-interaction', '--no-progress'] }],
    path: [join(root, unit.folder, config('bin-dir') ?? `${config('vendor-dir') ?? 'vendor'}/bin`)],
    gates: {
      lint: orSkip(
        script(manifest, SCRIPTS.lint) ?? (await toolTasks(unit, LINTERS, has)),
        'It has no `lint` script, and no Pint, PHP-CS-Fixer or PHP_CodeSniffer with settings.',
      ),
      types: orSkip(
        booted(script(manifest, SCRIPTS.types) ?? (await toolTasks(unit, ANALYZERS, has))),
        'It has no PHPStan or Psalm with settings.',
      ),
      tests: orSkip(
        booted(script(manifest, SCRIPTS.tests) ?? testRunner(unit, has)),
        'It has no `test` script and no test classes.',
      ),
      security: unit.sets.some(({ dependencies }) => dependencies.length > 0)
        ? [{ run: ['composer', 'audit'], configured: false }]
        : 'It has no dependencies to audit.',
      package: [
        { run: ['composer', 'validate', ...(isPublished ? [] : ['--no-check-publish'])], configured: isPublished },
      ],
    },
  };
}
