import type { CountedFiles, LanguageProfile } from '../detector.js';
import { byPattern, byTestSuffix, usingOneOf } from '../detectors.js';

/** Gradle's other source sets, such as `integrationTest`, hold tests too. */
const TEST_FOLDERS = ['src/{test*,*Test,*-test,it}', '{test,tests}'];

const source: CountedFiles = { names: ['*.java'], exclude: TEST_FOLDERS.map((folder) => `**/${folder}/**`) };
const tests: CountedFiles = { names: TEST_FOLDERS.map((folder) => `${folder}/**/*.java`) };
const suffixed: CountedFiles = {
  names: ['*{Test,Tests}.java'],
  // Maven tells integration tests by `IT`.
  exclude: ['**/src/main/**', '**/*IT.java'],
  unmarked: { names: ['*.java'], holding: /@Test\b/ },
};

// The compiler fixes the name of a file, and the build tool the place of a test.
export const java: LanguageProfile = {
  id: 'java',
  title: 'Java',
  stack: 'java',
  detectors: [
    byPattern('import-wildcards', source, [
      {
        value: 'explicit',
        pattern: /^import [\w.]+;/,
        claim: 'import each class by name',
        instruction: 'Import each class by name, not with `*`',
      },
      { value: 'wildcard', pattern: /^import [\w.]+\.\*;/ },
    ]),
    byTestSuffix(suffixed, ['Test', 'Tests'], 'java'),
    byPattern(
      'test-framework',
      tests,
      usingOneOf('Write tests', {
        junit5: /^import org\.junit\.jupiter\./,
        junit4: /^import org\.junit\.(?:Test|Before|After|Rule|runner|\*)/,
        testng: /^import org\.testng\.annotations\./,
      }),
    ),
    byPattern(
      'test-assertions',
      tests,
      usingOneOf('Write assertions', {
        assertj: /^import (?:static )?org\.assertj\./,
        hamcrest: /^import (?:static )?org\.hamcrest\.MatcherAssert\b/,
        truth: /^import (?:static )?com\.google\.common\.truth\./,
        // Those who use a library for the rest still take `assertThrows` and `fail` from JUnit.
        junit: /\bassert(?:Equals|NotEquals|True|False|Null|NotNull)\(/,
      }),
    ),
    byPattern('injection', source, [
      {
        value: 'constructor',
        pattern:
          /^@(?:Service|Component|Repository|(?:Rest)?Controller)\b[\s\S]*?\bprivate final [^=;(]+;|@(?:Autowired|Inject)\s+(?:public\s+)?[A-Z]\w*\(/,
        claim: 'take their dependencies in the constructor',
        instruction: 'Inject dependencies through the constructor, not into fields',
      },
      { value: 'field', pattern: /@(?:Autowired|Inject)\b(?:\([^()]*\))?(?:\s+@\w+(?:\([^()]*\))?)*\s[^(){};]+;/ },
    ]),
    byPattern('error-types', source, [
      {
        value: 'specific-exceptions',
        pattern: /\bthrow\s+new\s+(?!(?:Runtime)?Exception\b|Throwable\b)[\w.]+/,
        claim: 'throw specific exceptions',
        instruction: 'Throw a specific exception, not `Exception` or `RuntimeException`',
      },
      { value: 'plain-exception', pattern: /\bthrow\s+new\s+(?:(?:Runtime)?Exception|Throwable)\(/ },
    ]),
    byPattern('logging', source, [
      {
        value: 'logger',
        pattern: /\b(?:log|logger|LOG|LOGGER)\.(?:trace|debug|info|warn|warning|error|severe)\(/,
        claim: 'log through a logger',
        instruction: 'Log through a logger, not `System.out` or `printStackTrace()`',
      },
      { value: 'console', pattern: /\bSystem\.(?:out|err)\.print|\.printStackTrace\(\)/ },
    ]),
  ],
};
