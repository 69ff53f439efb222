import { join } from 'node:path';
import { folderOf } from '../../base/paths.js';
import { count, listOf } from '../../base/words.js';
import { type Machine, orSkip, type Recipe } from '../recipe.js';
import type { Task } from '../task.js';
import type { Unit } from '../unit.js';
import { type Module, modulesOf } from './modules.js';

/**
 * Takes a command and then the modules, so that any number of them is one step. It leaves an existing .terraform
 * alone, which may be tied to a real backend. Otherwise it uses that folder, as a `source` may point into it.
 * It removes what it made.
 */
const IN_EACH_MODULE = [
  'mkdir -p "$TF_PLUGIN_CACHE_DIR"; status=0; for module do',
  'echo "Module $module"; export TF_DATA_DIR=.terraform; lock="$module/.terraform.lock.hcl";',
  'data="$module/.terraform"; { [ -e "$data" ] || [ -L "$data" ]; } && data="$(mktemp -d)" && TF_DATA_DIR="$data";',
  '[ -e "$lock" ] && lock=;',
  'TF_PLUGIN_CACHE_MAY_BREAK_DEPENDENCY_LOCK_FILE=${lock:+1} terraform -chdir="$module" init -backend=false -input=false >/dev/null',
  '&& terraform -chdir="$module" "$0" || status=1;',
  'rm -rf "$data"; [ -z "$lock" ] || rm -f "$lock";',
  'done; exit $status',
].join(' ');

/** These providers reach no service. */
const OFFLINE_PROVIDERS = ['terraform', 'random', 'null', 'local', 'time', 'tls', 'archive', 'cloudinit'];
/** A module that may take credentials to fetch: over SSH, from a bucket, or from a registry other than the public one. */
const PRIVATE_SOURCE = /^(git@|git::(ssh|git@)|s3::|gcs::|(?!github\.com|registry\.terraform\.io)[\w-]+\.[\w.-]+\/)/;

/** `terraform test` applies a module for real, with whatever credentials it finds, unless its providers are mocked. */
function isTestedOffline({ text, fetched, tests }: Module): boolean {
  const used = [...text.matchAll(/^(?:resource|data)\s+"([a-z\d-]+)/gm)].map(([, provider = '']) => provider);
  return tests.every((test) => {
    const mocked = [...test.matchAll(/^mock_provider\s+"([\w-]+)"/gm)].map(([, provider]) => provider);
    const runsUnseenCode = fetched.length > 0 || /^[ \t]+module\s*\{/m.test(test);
    const real = [...test.matchAll(/^provider\s+"([\w-]+)"/gm)].map(([, provider = '']) => provider);
    return (
      !(runsUnseenCode && mocked.length === 0) &&
      real.every((name) => OFFLINE_PROVIDERS.includes(name)) &&
      used.every((name) => OFFLINE_PROVIDERS.includes(name) || mocked.includes(name))
    );
  });
}

/** The folders of Go modules that are only there to test the modules. */
async function terratestsOf({ project: { snapshot, roles } }: Unit): Promise<string[]> {
  const manifests = snapshot.files.filter(({ path }) => path.endsWith('/go.mod') && roles.ofFile(path) !== 'source');
  const texts = await Promise.all(manifests.map(({ path }) => snapshot.text(path)));
  return manifests.filter((_, index) => texts[index]?.includes('/terratest ')).map(({ path }) => folderOf(path));
}

export async function recipe(unit: Unit, { tools }: Machine): Promise<Recipe> {
  const env = {
    TF_IN_AUTOMATION: '1',
    CHECKPOINT_DISABLE: '1',
    TF_PLUGIN_CACHE_DIR: join(tools, 'terraform-providers'),
  };
  const inEach = (command: string, modules: Module[], configured: boolean): Task[] => {
    const folders = modules.map(({ folder }) => (folder.startsWith('-') ? `./${folder}` : folder || '.'));
    const title = `terraform ${command} (${count(folders.length, 'module')}, after init -backend=false)`;
    return folders.length > 0
      ? [{ run: ['sh', '-c', IN_EACH_MODULE, command, ...folders], title, tool: 'terraform', env, configured }]
      : [];
  };
  const modules = await modulesOf(unit);
  // Validating a module covers those that it calls. One that is handed aliased providers is invalid on its own.
  const roots = modules.filter(({ isCalled }) => !isCalled);
  const isDoubtful = ({ fetched, text }: Module): boolean =>
    fetched.some((source) => PRIVATE_SOURCE.test(source)) ||
    (text.includes('configuration_aliases') && !/^provider\s/m.test(text));
  const tested = modules.filter(({ tests }) => tests.length > 0);
  const real = tested.filter((each) => !isTestedOffline(each)).map(({ folder }) => folder || '.');
  const fault = `The tests of ${listOf(real, { limit: 5 })} are not run: they use real providers, and so may create resources. Mock those, or name a command as \`qa.stacks.terraform.tests.run\`.`;
  const terratests = await terratestsOf(unit);
  const unrun = [
    ...(real.length > 0 ? [fault] : []),
    ...(terratests.length > 0
      ? [
          `The Terratest suite in ${listOf(terratests, { limit: 3 })} is not run, as it may create resources. Name a command as \`qa.stacks.terraform.tests.run\`.`,
        ]
      : []),
  ].map((each): Task => ({ run: [], fault: each, configured: false }));
  return {
    setup: [],
    gates: {
      lint: [
        {
          run: ['terraform', 'fmt', '-check', '-diff', '-recursive'],
          fix: ['terraform', 'fmt', '-recursive'],
          env,
          configured: await unit.automates(/\b(terraform|tofu|terragrunt)[ _-](hcl ?)?fmt\b/),
        },
      ],
      types: [
        ...inEach(
          'validate',
          roots.filter((each) => !isDoubtful(each)),
          true,
        ),
        ...inEach('validate', roots.filter(isDoubtful), false),
      ],
      tests: orSkip(
        [...inEach('test', tested.filter(isTestedOffline), true), ...unrun],
        'It has no `.tftest.hcl` files.',
      ),
    },
  };
}
