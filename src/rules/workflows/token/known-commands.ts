import type { Need } from './needs.js';

// Each pattern is matched against a program's bare name and its arguments, joined by spaces.

const oneOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;
/** A program, with one of its `verbs` if there are any. */
const command = (programs: string, verbs?: string): RegExp =>
  new RegExp(`^${oneOf(programs)}${verbs ? `(?: [-+]\\S+)* ${oneOf(verbs)}` : ''}(?: |$)`);
/** A build tool with nothing but flags and these goals. */
const onlyGoals = (programs: string, goals: string): RegExp =>
  new RegExp(`^${oneOf(programs)}(?: (?:-\\S+|${oneOf(goals)}))+$`);

/** What only starts the rest of the line. */
export const LAUNCHER =
  /^(?:(?:sudo|c8|nyc|env|time|cross-env|xvfb-run|npx|timeout \d\w*|(?:bundle|pnpm) exec|(?:poetry|pipenv|uv) run)(?: -\S+| \w+=\S*)*|python[\d.]* -m|php(?= \S*bin\/\S)) /;

/** They run no other program, and never call GitHub with a token that they find. */
export const UTILITIES = [
  command(String.raw`: \[ base64 basename cat cd chmod chown cmp cp cut date df diff dirname du echo exit export false
    grep gzip head jq ln local ls mkdir mktemp mv popd printf pushd pwd read realpath rm sed set sha256sum shopt sleep sort ssh-keyscan tail tar
    tee test touch tr true uname uniq unset unzip wc which yq zip`),
  /^find(?!.* -(exec|ok))/,
  /^[\w.-]+ (--?version|-v)$|^command -v /,
  /^awk(?!.*(system|ENVIRON|\||-f))/,
  command(
    'git',
    `add branch checkout clean clone commit config describe diff(?:-files|-index)? fetch log ls-files merge merge-base pull reset restore
    rev-list rev-parse show status switch tag`,
  ),
];

export const INSTALLS_PACKAGES = /^(npm (ci|i|install|clean-install)|(pnpm|yarn) (i|install))( |$)|^yarn( -\S+)*$/;

/**
 * They install, compile, lint, test or talk to another service, and none pushes to the repository. The code that they
 * run could read a token from its environment, though.
 */
export const TOOLS = [
  INSTALLS_PACKAGES,
  command('apt apt-get apt-key aws az brew corepack curl gcloud hadolint kubectl shellcheck systemctl wget yamllint'),
  command('npm pnpm yarn', 'audit cache config ls'),
  command('biome eslint jest mocha prettier rimraf sass standard stylelint tsc vitest vue-tsc webpack'),
  command('next ng nest playwright prisma vite', 'build generate install lint test'),
  command('bandit black flake8 isort mypy pylint pyright pytest ruff unittest venv'),
  command('pip3? pipx pipenv poetry uv', 'build check config env export install lock pip sync venv'),
  command('coverage', 'combine html report xml'),
  /^coverage run -m (pytest|unittest)\b/,
  /^(python[\d.]* (\S*\/)?)?manage\.py (check|collectstatic|makemigrations|migrate|test)\b/,
  command('gofmt golangci-lint govulncheck staticcheck'),
  command('go', 'build env fmt get install list mod test version vet'),
  command('rustc rustfmt'),
  command('rustup', 'component default install override set show target toolchain update'),
  command(
    'cargo',
    'audit bench build check clean clippy deny doc fmt generate-lockfile install metadata nextest test update',
  ),
  /^cargo( \+\S+)? (hack|miri) (build|check|clippy|setup|test)\b/,
  command('dotnet', 'build clean format nuget pack publish restore test'),
  /^dotnet tool (install|restore)\b/,
  onlyGoals(
    'mvnw?',
    String.raw`clean compile install package test test-compile validate verify \S+\.xml \S+=\S* \w+:check jacoco:report`,
  ),
  onlyGoals('gradlew?', 'assemble build check clean jacocoTestReport ktlintCheck spotlessCheck test'),
  command('brakeman bundler?-audit rspec rubocop standardrb'),
  command('bundle gem', 'audit config install'),
  onlyGoals('rails', 'assets:precompile db:(?:create|migrate|prepare|schema:load|setup) test test:system'),
  command('php-cs-fixer phpcs phpstan phpunit psalm'),
  command('composer', 'audit config dump-autoload install normalize require update validate'),
  command('tflint'),
  command('terraform tofu', 'fmt init plan validate'),
  command('helm', 'dependency lint package template'),
  command('docker', 'build buildx images load login logout network pull push save tag'),
];

/** With the credentials that a checkout stores. */
export const PUSH = command('git', 'push');

/** With a token in the environment. Other commands of `gh` ask for more than their names say, such as projects. */
export const GH_COMMANDS: [RegExp, Need[]][] = [
  [/^gh release (download|list|view)\b/, []],
  [/^gh release (create|delete|edit|upload)\b(?!.*--discussion)/, ['contents: write']],
  [/^gh pr (comment|review)\b/, ['pull-requests: write']],
  [/^gh pr merge\b/, ['contents: write', 'pull-requests: write']],
];
