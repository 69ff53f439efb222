import { ignoreUnknown } from '../../base/fact.js';
import { automationOf } from '../../project/automation/files.js';
import { dependencySetsOf } from '../../project/dependencies/manifests.js';
import type { Project } from '../../project/project.js';
import type { StackId } from '../../stacks/vocabulary.js';

const HOSTED = /^\.?(styleci|codeclimate|codacy|scrutinizer|deepsource|hound|qodana|sonarcloud|sonar-project|qlty)\b/;
const LINTER =
  /lint|jshint|^react-scripts$|flake8|\bruff\b|phpstan|larastan|psalm|codesniffer|cs-fixer|\bpint\b|rubocop|brakeman|analyzers|biome/i;
const PHP_FIXER = /(^|\/)(\.php_cs(\.dist)?|\.php-cs-fixer(\.dist)?\.php|pint\.json|\.styleci\.yml)$/;
const IN_AUTOMATION = /cs-fixer|brakeman|\bmypy\b|\bsonar(cloud|qube|source|-?scanner)?\b|\bcodacy\b|\bqodana\b/i;
const BY_NAME: Partial<Record<StackId, RegExp>> = {
  python: /flake8|pylint|pylama|pycodestyle|pyflakes|auto(flake|pep8)|\bruff\b|[ -]pep8\b/i,
  node: /eslint(?!-disable)|[jt]s[hl]int/i,
  ruby: /rubocop|standardrb/i,
  php: /phpcs|phpstan|psalm|styleci/i,
};
const MAY_NAME_IT = /^(readme|contributing|makefile|\.travis\.yml)|\.(ini|cfg)$|devcontainer\.json$/i;

/** Short of the checklist's evidence, but enough that a maintainer would answer "we have one". */
export async function hasSignOfLinter(project: Project, stack: StackId | undefined): Promise<boolean> {
  if (project.snapshot.filesIn('').some(({ path }) => HOSTED.test(path))) return true;
  if (stack === 'php' && project.ownCodeAndData.some(({ path }) => PHP_FIXER.test(path))) return true;
  const sets = (await dependencySetsOf(project)).filter((set) => set.stack === stack);
  if (sets.some(({ dependencies }) => dependencies.some(({ name }) => LINTER.test(name)))) return true;
  const linters = stack && BY_NAME[stack];
  if ((await automationOf(project)).some(({ text }) => IN_AUTOMATION.test(text) || linters?.test(text))) return true;
  if (!linters) return false;
  const files = [...project.snapshot.filesIn(''), ...project.snapshot.filesIn('.devcontainer')];
  for (const { path } of files.filter((file) => MAY_NAME_IT.test(file.path)))
    if (linters.test((await project.snapshot.text(path).catch(ignoreUnknown)) ?? '')) return true;
  return false;
}
