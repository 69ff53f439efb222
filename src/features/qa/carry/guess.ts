import type { Variables } from '../../../project/automation/ci-job.js';
import { composedServicesOf } from '../../../project/automation/compose.js';
import { guessedServer } from '../../../project/automation/github/services.js';
import { effectsOf } from '../../../project/automation/purposes.js';
import type { Project } from '../../../project/project.js';
import type { Service } from '../../../stacks/service.js';
import { isNamed, type QaPlan } from '../step.js';
import { usesDocker } from './lines.js';

// Where no job shows what the tests need, the best evidence is what developers run: the Makefile and the Compose file.

interface Guess {
  /** The command for the root's tests. */
  tests?: string;
  services?: Record<string, Service>;
  env?: Variables;
}

const RECIPE = /^tests?:.*\n(?:\t.*\n?)*/m;
/** Its programs are in an environment that another target has to make first. */
const OWN_ENVIRONMENT = /venv/i;

export async function guessForTests(project: Project, inferredPlan: () => Promise<QaPlan>): Promise<Guess> {
  const makefile = (await project.snapshot.text('Makefile')) ?? '';
  const recipe = RECIPE.exec(makefile)?.[0] ?? '';
  const script = ['scripts/test', 'script/test'].find((path) => project.snapshot.has(path));
  const command = recipe ? `make ${recipe.split(':')[0] ?? ''}` : script && `bash ${script}`;
  const effects = command ? await effectsOf(project, command, '') : [];
  const runsTests = effects.some(({ purpose, isGuessed, mayFail }) => purpose === 'tests' && !isGuessed && !mayFail);
  const isUsable =
    runsTests &&
    !/^-?include .*(\.\.\/|[$~])/m.test(makefile) &&
    effects.every(({ purpose, line }) => purpose !== 'deploy' && !OWN_ENVIRONMENT.test(line));
  const hasDocker = usesDocker({ effects });
  // Otherwise the inferred command does the same, and measures coverage too.
  const generates = effects.some(({ purpose, line }) => purpose === 'prepare' && /\bgen/.test(line));
  const knowsMore = hasDocker || generates || /^\t[@\s]*(export |env )?[A-Z_]+=/m.test(recipe);
  const guess = isUsable && knowsMore ? { tests: command } : {};
  const services = guess.tests && hasDocker ? {} : await composedServicesOf(project);
  const needs =
    guess.tests || Object.keys(services).length > 0 ? { ...guess, services } : await railsDatabaseOf(project);
  if (!needs) return {};
  const { steps } = await inferredPlan();
  return steps.some((step) => step.gate === 'tests' && !step.fault && !isNamed(step)) ? needs : {};
}

/** DATABASE_URL wins over whatever host and user config/database.yml names. */
async function railsDatabaseOf({ snapshot }: Project): Promise<Guess | undefined> {
  const adapter = /^\s+adapter: *(postgres|mysql)/m.exec((await snapshot.text('config/database.yml')) ?? '')?.[1];
  const server = adapter && guessedServer(`/setup-${adapter}`, {}, { isRuby: true });
  return server ? { services: server.services, env: { DATABASE_URL: server.url } } : undefined;
}
