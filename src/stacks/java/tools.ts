import type { StackTools } from '../tool-table.js';

const MAVEN = '^mvn[wd]?(?= )';
const GRADLE = '^gradlew?(?= )';
const goal = (names: string): string => `.* (?<!-x |--exclude-task )(\\S*:)?(${names})( |$)`;
const either = (maven: string, gradle: string): RegExp => new RegExp(`${MAVEN}${maven}|${GRADLE}${gradle}`);
const gradle = ({ arguments: args }: Record<string, string | undefined>): string[] =>
  args ? [`./gradlew ${args.replace(/\s+/g, ' ').trim()}`] : [];

export const tools: StackTools = {
  purposes: {
    install: either('.* dependency:(go-offline|resolve)', goal('dependencies')),
    lint: either(
      '.* \\S*(checkstyle|spotless|pmd|spotbugs|ktlint|detekt|fmt|formatter|javaformat):',
      goal('(spotless|ktlint|detekt|checkstyle|pmd|spotbugs|lint)\\w*'),
    ),
    types: either('.* (test-)?compile( |$)', goal('compile\\w+|classes|testClasses')),
    tests: either(
      '(?!.* -D(skipTests|maven\\.test\\.skip)(=true)?( |$)).* (test|verify|package|install|integration-test|surefire:test)( |$)',
      `(?!.* (-x|--exclude-task) (test|check)( |$))${goal('build|check|test\\w*(?<!Classes)|(?!checkstyle|pmd|spotbugs|detekt|ktlint|compile)\\w+Tests?|integration|\\w*[tT]estReport')}`,
    ),
    security: either('.* \\S*dependency-check\\S*:', goal('dependencyCheck\\w+')),
    package: either('.* (verify|package|install)( |$)', goal('build|assemble\\w*|\\w*[jJ]ar|war|installDist')),
    report: either('.* \\S*(sonar|coveralls):', goal('sonar(qube)?|coveralls\\w*')),
    deploy: either(
      '.* (deploy|release:\\w+|jib:build)( |$)',
      goal('publish(?!ToMavenLocal)\\w*|jib|release|artifactoryPublish'),
    ),
  },
  actions: {
    'actions/setup-java': () => [],
    'gradle/actions/setup-gradle': gradle,
    'gradle/gradle-build-action': gradle,
    'gradle/actions/wrapper-validation': () => [],
    'gradle/wrapper-validation-action': () => [],
    'stcarolas/setup-maven': () => [],
  },
};
