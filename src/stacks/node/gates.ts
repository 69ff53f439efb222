import { join } from 'node:path';
import { resolveInside } from '../../base/paths.js';
import type { DataNode } from '../../formats/data-node.js';
import type { Package } from '../package.js';
import { type Machine, orSkip, type Recipe } from '../recipe.js';
import { type Task, TEMP } from '../task.js';
import type { Unit } from '../unit.js';
import { GATES } from '../vocabulary.js';
import { type NodeManager, nodeManagerOf } from './managers.js';

/** The names that scripts go by, the preferred one first. */
const SCRIPTS = {
  lint: ['lint:ci', 'lint:check', 'lint'],
  lintFix: ['lint:fix', 'lint-fix', 'fix:lint', 'fix'],
  format: ['format:check', 'format-check', 'check:format', 'check-format', 'fmt:check', 'prettier:check'],
  formatFix: ['format:fix', 'format:write', 'prettier:fix', 'format', 'fmt'],
  types: ['typecheck', 'type-check', 'check-types', 'check:types', 'types:check', 'test:types', 'tsc'],
  tests: ['test:ci', 'test', 'test:unit'],
  spelling: ['spellcheck', 'spell', 'spelling', 'lint:spelling', 'cspell'],
  build: ['build'],
  generate: ['generate', 'codegen'],
};

class NodeProject {
  readonly #root: Package | undefined;

  constructor(
    readonly unit: Unit,
    readonly manager: NodeManager,
  ) {
    this.#root = unit.packages.find(({ folder }) => folder === unit.folder);
  }

  /** The root's script speaks for a whole workspace. Without one, each member's own runs. */
  scripts(names: string[], fixes: string[] = []): Task[] {
    const taskOf = (owner: Package): Task[] => {
      const run = this.#script(owner, names);
      return run ? [{ run, fix: this.#script(owner, fixes), folder: owner.folder, configured: true }] : [];
    };
    const own = this.#root ? taskOf(this.#root) : [];
    return own.length > 0 ? own : dependenciesFirst(this.unit).flatMap(taskOf);
  }

  /** Whether a script that the lint gate runs already calls `program`. */
  lintsWith(program: string): boolean {
    const scripts = this.#root?.data?.get('scripts')?.entries ?? [];
    return scripts.some(({ name, value }) => SCRIPTS.lint.includes(name) && value.text?.includes(program));
  }

  /** A tool that the repository depends on and has a file for, but no script. */
  tool(dependency: string, config: RegExp, { run, fix }: { run: string; fix?: string }): Task[] {
    if (!this.unit.dependsOn(dependency) || this.unit.named(config).length === 0) return [];
    // At the root of a workspace, the settings may be only a base for those of its members.
    const configured = this.unit.packages.length === 1;
    return [{ run: this.binary(run), fix: fix === undefined ? fix : this.binary(fix), configured }];
  }

  /** Plug'n'Play leaves no node_modules/.bin. */
  binary(command: string): string[] {
    return [...(this.manager.id === 'berry' ? ['yarn', 'run'] : []), ...command.split(' ')];
  }

  #script({ data }: Package, names: string[]): string[] | undefined {
    // `npm init` writes a test script that only fails.
    const name = names.find((each) => !/no test specified|^\s*$/.test(data?.get('scripts', each)?.text ?? ''));
    return name === undefined ? undefined : [this.manager.program, 'run', name];
  }
}

function dependenciesFirst({ packages, sets }: Unit): Package[] {
  const seen = new Set<Package>();
  const byName = new Map(packages.map((each) => [each.name, each]));
  const visit = (member: Package | undefined): Package[] => {
    if (!member || seen.has(member)) return [];
    seen.add(member);
    const needs = sets.find((set) => set.package === member)?.dependencies ?? [];
    return [...needs.flatMap(({ name }) => visit(byName.get(name))), member];
  };
  return packages.flatMap(visit);
}

/** Whether a member of a workspace imports another one, whose entry points only a build makes. */
function needsBuild({ packages, sets, project }: Unit): boolean {
  const imported = new Set(sets.flatMap(({ dependencies }) => dependencies.map(({ name }) => name)));
  return (
    packages.length > 1 &&
    packages.some(({ name = '', folder, data }) => {
      const entries = ['exports', 'main']
        .flatMap((key) => leavesOf(data?.get(key)))
        .filter((path) => /\.[cm]?js$/.test(path));
      const isThere = (path: string): boolean =>
        project.snapshot.exists(resolveInside(folder, path.replace(/[^/]*\*.*/, '')) ?? '');
      return imported.has(name) && entries.length > 0 && !entries.some(isThere);
    })
  );
}

const leavesOf = (node: DataNode | undefined): string[] =>
  node ? [...node.texts, ...node.entries.flatMap(({ value }) => leavesOf(value))] : [];

const firstOf = (...choices: Task[][]): Task[] => choices.find((tasks) => tasks.length > 0) ?? [];

function lint(project: NodeProject): Task[] {
  const linter = firstOf(
    project.scripts(SCRIPTS.lint, SCRIPTS.lintFix),
    project.tool('eslint', /^(eslint\.config\.|\.eslintrc)/, { run: 'eslint .', fix: 'eslint --fix .' }),
    project.tool('@biomejs/biome', /^biome\.jsonc?$/, { run: 'biome check .', fix: 'biome check --write .' }),
  );
  const prettier = project.tool('prettier', /^(\.prettierrc|prettier\.config\.)/, {
    run: 'prettier --check .',
    fix: 'prettier --write .',
  });
  // Settings without a script often serve only editors, and were never applied to the whole tree.
  const unasked = project.lintsWith('prettier') ? [] : prettier.map((task) => ({ ...task, configured: false }));
  return [...linter, ...firstOf(project.scripts(SCRIPTS.format, SCRIPTS.formatFix), unasked)];
}

async function compiler(project: NodeProject): Promise<Task[]> {
  const { unit } = project;
  if (!unit.has('tsconfig.json') || !unit.dependsOn('typescript')) return [];
  const hasReferences = (await unit.data('tsconfig.json'))?.get('references') !== undefined;
  const run = project.binary(hasReferences ? 'tsc --build --noEmit' : 'tsc --noEmit');
  // A workspace's tsconfig.json may be only a base for others, and components need their framework's checker.
  const isWhole =
    !hasReferences && unit.packages.length === 1 && !unit.files.some((path) => /\.(vue|svelte|astro)$/.test(path));
  return [{ run, configured: isWhole }];
}

function audit({ unit, manager }: NodeProject): Task[] | string {
  if (unit.sets.every(({ dependencies }) => dependencies.length === 0)) return 'It has no dependencies to audit.';
  if (!manager.isLocked) return 'An audit needs a lockfile, and there is none.';
  // Yarn 1 exits with a bit for each severity that it found, whatever `--level` says. 1 is also any error.
  return [
    { run: manager.audit.split(' '), configured: false, ignoredCodes: manager.id === 'yarn' ? [2, 3, 4, 5, 6, 7] : [] },
  ];
}

function pack(project: NodeProject): Task[] {
  const packs = dependenciesFirst(project.unit)
    .filter(({ published, data }) => published && data?.get('version'))
    .map(({ folder, manifest }): Task => ({
      ...{ run: project.manager.pack.split(' '), folder, configured: true },
      packs: { manifest, into: TEMP, run: project.manager.packForRelease?.split(' ') },
    }));
  return [...project.scripts(SCRIPTS.build), ...packs];
}

export async function recipe(unit: Unit, machine: Machine): Promise<Recipe> {
  const manager = await nodeManagerOf(unit, machine);
  if (typeof manager === 'string') {
    const reason = `The commands of ${manager} are not known. Name them under \`qa\` in the policy.`;
    return { setup: [], gates: Object.fromEntries(GATES.map((gate) => [gate, reason])) };
  }
  const project = new NodeProject(unit, manager);
  const cspell = project.tool('cspell', /^\.?cspell\b/, { run: 'cspell --no-progress --gitignore .' });
  const spelling = firstOf(project.scripts(SCRIPTS.spelling), cspell);
  // Code that is generated and not committed has to be there before anything reads it.
  const isGenerated = /^[^#!\n]*generated/m.test(await unit.text('.gitignore'));
  const installs = [
    ...(isGenerated ? project.scripts(SCRIPTS.generate) : []),
    ...(needsBuild(unit) ? project.scripts(SCRIPTS.build) : []),
  ].map(({ run, folder }) => ({ run, folder }));
  const afterBuild = (tasks: Task[]): Task[] => tasks.map((task) => ({ ...task, installs }));
  return {
    bootstrap: manager.bootstrap,
    setup: manager.setup,
    path: [...manager.path, join(machine.root, unit.folder, 'node_modules', '.bin')],
    gates: {
      lint: orSkip(
        afterBuild(lint(project)),
        'It has no `lint` script, and no ESLint, Biome or Prettier with settings.',
      ),
      types: orSkip(
        afterBuild(firstOf(project.scripts(SCRIPTS.types), await compiler(project))),
        'It has no `typecheck` script, and no TypeScript with a tsconfig.json.',
      ),
      tests: orSkip(afterBuild(project.scripts(SCRIPTS.tests)), 'It has no `test` script.'),
      security: audit(project),
      spelling: spelling.length > 0 ? spelling : undefined,
      package: orSkip(pack(project), 'It has no `build` script and publishes nothing.'),
    },
  };
}
