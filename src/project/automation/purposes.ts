import type { Sources } from '../../stacks/sources.js';
import type { Purpose, StackTools } from '../../stacks/tool-table.js';
import { allTools } from '../../stacks/tools.js';
import { type Gate, GATES, type StackId } from '../../stacks/vocabulary.js';
import { commandsOf, type CommandTree } from './commands.js';

/** One thing that a script does. */
export interface Effect {
  purpose: Purpose | 'unknown';
  /** Absent for a tool of no stack, and where only a name or a container tells. */
  stack?: StackId;
  folder: string;
  line: string;
  mayFail: boolean;
  /** It was told by a task's name, and not by a tool. */
  isGuessed?: true;
  isContained?: true;
}

const GENERAL: StackTools['purposes'] = {
  deploy:
    /^(kubectl (apply|set|rollout|delete|patch)|helm (upgrade|install|push|uninstall)|oc |aws (?!.*(--endpoint|--version|configure))|gcloud |az (?!bicep)|cf (push|login)|heroku |fly(ctl)? deploy|(serverless|sls|sam|cdk|firebase|netlify|wrangler) (deploy|publish|destroy)|vercel\b|pulumi (up|preview|destroy)|ansible-playbook (?!.*--syntax-check)|git push|gh (release|pr|issue|api|workflow)|goreleaser (?!.*(--snapshot|check))|ssh |scp |gh-pages|mkdocs gh-deploy|kamal |cap )/,
  report: /^(codecov|coveralls|goveralls|cc-test-reporter|sonar-scanner|smokeshow|datadog-ci)\b|codecov\.io/,
  tool: /^(apt|apt-get|apk|yum|dnf|brew|choco|snap|add-apt-repository|dpkg|locale-gen)(?![\w-])(?!( -\S+)* (purge|remove))/,
  // What takes its place often comes from an action that cannot be read.
  cleanup: /^apt(-get)?( -\S+)* (purge|remove)\b/,
  noise:
    /^((echo|printf|ls|cat|pwd|true|:|set|export|which|tree|df|du|date|whoami|printenv|env|uname|tee|head|tail)( |$)|\S+( \S+)? (--version|-version|version|--info)$|\S+ -v?V$|(node|p?npm|yarn|bun|ruby|gem|bundler?|php|mvnw?|gradlew?|docker\S*|terraform) -v$|git (status|log|branch|rev-parse)\b|go env\b|rustup show\b|docker([ -]compose)?( -f \S+)* (ps|logs|images|info)\b)/,
  tests:
    /^(bats|ctest|prove|busted|helm unittest|(mix|swift|dart|flutter|sbt|stack|cabal|lein|deno|zig build|xcodebuild|bazel|bazelisk)( \S+)* (test|coveralls\S*))\b/,
  e2e: /^(k6|newman|behave|robot) /,
  lint: /^(shellcheck|shfmt|hadolint|actionlint|yamllint|markdownlint\S*|sqlfluff|cfn-lint|ansible-lint|buf lint|helm lint|editorconfig-checker|clang-(format|tidy)|swiftlint|mix (credo|format)|(dart|flutter) (analyze|format)|pre[-_]commit run|prek run)\b/,
  security: /^(trivy|grype|snyk|osv-scanner|semgrep|gitleaks|checkov|tfsec|detect-secrets\S*)\b/,
  spelling: /^(typos|misspell|vale)\b/,
  package: /^(mix compile|cmake --build|(swift|flutter|bazel|bazelisk) build|hugo)\b/,
};

/** For a task or a step whose commands tell nothing. The first that matches counts. */
const NAMES: [RegExp, Purpose][] = [
  [/\b(deploy|publish|release|upload|push)\b/i, 'deploy'],
  [
    /\b(install|setup|set up|bootstrap|prepare|create|seed|migrate|wait|start|generate|copy|configure|init)/i,
    'prepare',
  ],
  [/\b(e2e|end.to.end|acceptance|smoke)\b/i, 'e2e'],
  [/\b(type.?checks?|types|typing)\b/i, 'types'],
  [/\b(lint\w*|format\w*|fmt|style|shellcheck)\b/i, 'lint'],
  [/\b((run|unit)?tests?|specs?)\b/i, 'tests'],
  [/\b(audit|security)\b/i, 'security'],
  [/\b(build|compile)\b/i, 'package'],
  [/\b(check|verify|validate)\b/i, 'lint'],
];

export const purposeOfName = (name: string): Purpose | undefined =>
  NAMES.find(([pattern]) => pattern.test(name.replaceAll('_', ' ')))?.[1];

/** All that the name of an unread job or action lets one expect of it. */
export const gatesOfName = (name: string): Gate[] =>
  [...NAMES, [/lint|rubocop/i, 'lint'] as const].flatMap(([pattern, purpose]) =>
    pattern.test(name.replaceAll('_', ' ')) ? GATES.filter((gate) => gate === purpose) : [],
  );

/** The gate that enforces an effect, if it is a check. */
export const gateOf = ({ purpose }: Pick<Effect, 'purpose'>): Gate | undefined =>
  purpose === 'e2e' ? 'tests' : GATES.find((gate) => gate === purpose);

type Table = Pick<StackTools, 'purposes'> & { stack?: StackId };

const RUNS_NO_TESTS = / (--no-run|--collect-only|--listTests|--list-tests|--list)( |$)|^go test( \S+)* -c( |$)/;
/** As `flask test`. The programs that are left out take a folder or a database of that name. */
const IS_TOLD_TO_TEST =
  /^(?!(mkdir|rm|rmdir|cp|mv|ln|touch|find|chmod|createdb|dropdb|psql|mysql|mongo\w*|grep) )[a-z][\w-]* (run )?tests?( -|$)/;
const LONGEST_LINE = 1000;

/** All that a script does, in order, without what only prints. */
export async function effectsOf(sources: Sources, script: string, folder: string): Promise<Effect[]> {
  const tables = [...(await allTools()), { purposes: GENERAL }];
  return (await commandsOf(sources, script, folder)).flatMap((tree) => effectsOfTree(tree, tables));
}

function effectsOfTree(
  { line: whole, folder, mayFail, isContained, names, calls }: CommandTree,
  tables: readonly Table[],
): Effect[] {
  const line = whole.slice(0, LONGEST_LINE);
  if (GENERAL.noise?.test(line)) return [];
  const place = { folder, line, mayFail };
  if (RUNS_NO_TESTS.test(line)) return [{ ...place, purpose: 'prepare' }];
  const own = tables.flatMap(({ stack, purposes }) =>
    Object.entries(purposes).flatMap(([purpose, pattern]) =>
      pattern.test(line) ? { ...place, stack, purpose: purpose as Purpose } : [],
    ),
  );
  const called = calls
    .flatMap((call) => effectsOfTree(call, tables))
    .map((effect) => ({ ...effect, mayFail: mayFail || effect.mayFail }));
  // A generator that formats what it wrote is no linter.
  if (
    /^(gen|codegen)/.test(names[0] ?? '') &&
    called.every((effect) => effect.purpose !== 'deploy' && gateOf(effect) !== 'tests')
  )
    return [{ ...place, purpose: 'prepare' }];
  const known = [...own, ...called.filter(({ purpose }) => purpose !== 'unknown')];
  const isTold = known.some((effect) => gateOf(effect) ?? effect.purpose === 'deploy');
  // A task that only prints, as `"test": "echo none"` does, is nothing, whatever its name.
  if (calls.length > 0 && own.length + called.length === 0) return [];
  const isOpen = known.length === 0 || called.some(({ purpose }) => purpose === 'unknown');
  const named = (isOpen ? names : []).flatMap((name) => purposeOfName(name) ?? []).slice(0, 1);
  // Beside tools that are known, a name can only add the tests that they lack.
  const guessed = isTold
    ? named.filter((purpose) => purpose === 'tests' && known.every((effect) => gateOf(effect) !== 'tests'))
    : named;
  const effects: Effect[] = [
    ...own,
    ...called,
    ...guessed.map((purpose) => ({ ...place, purpose, isGuessed: true as const })),
  ];
  if (effects.length === 0)
    return [
      IS_TOLD_TO_TEST.test(line) ? { ...place, purpose: 'tests', isGuessed: true } : { ...place, purpose: 'unknown' },
    ];
  // What a container installs is not installed here.
  return effects.map((effect) =>
    isContained
      ? { ...effect, isContained, purpose: /^(install|tool)$/.test(effect.purpose) ? 'prepare' : effect.purpose }
      : effect,
  );
}
