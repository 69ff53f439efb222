import { baseName } from '../../../base/paths.js';
import { listOf } from '../../../base/words.js';
import type { Variables } from '../../../project/automation/ci-job.js';
import type { Project } from '../../../project/project.js';
import type { CarriedCi } from './carry.js';

/** The settings of package managers, and how each takes a credential from the environment. */
const REGISTRY_SETTINGS: [file: RegExp, variable: RegExp][] = [
  [/^\.npmrc$/, /^[^#;\n]*_(?:authToken|auth|password) ?= ?"?\$\{(\w+)\}/gm],
  [/^\.yarnrc\.yml$/, /npmAuth(?:Token|Ident): ?["']?\$\{(\w+)/g],
  [/^(build|settings)\.gradle(\.kts)?$/, /password ?=[^\n]{0,80}getenv\(["'](\w+)/g],
  [/^nuget\.config$/i, /ClearTextPassword"[^>]{0,20}"%(\w+)%/g],
];

const PRIVATE_GEMS =
  /^[^#\n]*https:\/\/((?:gems|enterprise)\.contribsys\.com|rubygems\.pkg\.github\.com|gems\.graphql\.pro)/gm;

/** The variables that setup or the tests will lack, each with the secret that most likely holds it. */
export async function neededSecrets({ ownFiles, snapshot }: Project, { secrets }: CarriedCi): Promise<Variables> {
  const reads = REGISTRY_SETTINGS.flatMap(([file, variable]) =>
    ownFiles
      .filter(({ path }) => file.test(baseName(path)))
      .map(async ({ path }) => {
        // Those of a `publishing` block are not needed to build.
        const text = ((await snapshot.text(path)) ?? '').replace(/^publishing \{[^]*?^\}/m, '');
        return [...text.matchAll(variable)].map(([, name = '']) => [name, name] as const);
      }),
  );
  const poms = await Promise.all(
    ownFiles.filter(({ path }) => baseName(path) === 'pom.xml').map(({ path }) => snapshot.text(path)),
  );
  // GitHub Packages wants a token even for what is public, and setup-java hands Maven this variable.
  const packages = poms.some((text = '') =>
    text
      .split('<repositories>')
      .slice(1)
      .some((part) => part.split('</repositories>')[0]?.includes('pkg.github.com')),
  );
  const gems = [...((await snapshot.text('Gemfile')) ?? '').matchAll(PRIVATE_GEMS)].map(
    ([, host = '']) => `BUNDLE_${host.toUpperCase().replaceAll('.', '__')}`,
  );
  return {
    ...Object.fromEntries(gems.map((name) => [name, name])),
    ...(packages && { GITHUB_TOKEN: 'PACKAGES_TOKEN' }),
    ...Object.fromEntries((await Promise.all(reads)).flat()),
    ...secrets,
  };
}

/** What to add to the job that calls qa.yml. */
export function describeSecrets(secrets: Variables): string[] {
  const names = Object.keys(secrets);
  const lines = Object.entries(secrets).map(([name, secret]) => `    ${name}=\${{ secrets.${secret} }}`);
  return names.length === 0
    ? []
    : [
        `The install or the tests may need ${listOf(names)}, and no secret is ever carried over. Add \`env\` to the secrets of the job that calls qa.yml:\n\nsecrets:\n  env: |\n${lines.join('\n')}\n`,
      ];
}
