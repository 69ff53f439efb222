import type { LanguageProfile, CountedFiles } from '../detector.js';
import { byImportStyle, byNameCase, byPath, byPattern, byTestPlace } from '../detectors.js';

const TEST_FOLDERS = '**/{test,tests,testing,unittests,*_tests}/**';
const TESTS = [TEST_FOLDERS, '**/{test_*,*_test,tests,conftest}.py'];

const source: CountedFiles = { names: ['*.py'], exclude: [...TESTS, '**/{migrations,alembic}/**'] };
const tests: CountedFiles = { names: ['{test_*,*_test}.py'] };

export const python: LanguageProfile = {
  id: 'python',
  title: 'Python',
  stack: 'python',
  detectors: [
    byNameCase('file-naming', source),
    byImportStyle('path', source, ['absolute', 'relative']),
    byTestPlace(tests, TEST_FOLDERS),
    byPath('test-suffix', tests, [
      {
        value: 'test_*.py',
        path: ['**/test_*.py'],
        claim: 'start with `test_`',
        instruction: 'Start the name of a test file with `test_`',
      },
      {
        value: '*_test.py',
        path: ['**/*_test.py', '!**/test_*.py'],
        claim: 'end in `_test`',
        instruction: 'End the name of a test file in `_test`',
      },
    ]),
    // Importing `unittest` tells nothing: pytest suites use its mocks.
    byPattern('test-framework', tests, [
      {
        value: 'pytest',
        pattern: /^(?:import|from) pytest\b|^(?:async )?def test_/,
        claim: 'use pytest',
        instruction: 'Write tests for pytest, without `TestCase` classes',
      },
      {
        value: 'unittest',
        pattern: /^class \w+\([\w., ]*TestCase\b/,
        claim: 'use unittest',
        instruction: 'Write tests as `TestCase` classes',
      },
    ]),
    byPattern('error-catching', source, [
      {
        value: 'named-exceptions',
        pattern: /\bexcept\*?[ (]+\w|\bexcept \($/,
        claim: 'name the exceptions that they catch',
        instruction: 'Name the exception in each `except`',
      },
      { value: 'bare-except', pattern: /\bexcept *:/ },
    ]),
    byPattern('error-types', source, [
      {
        value: 'specific-exceptions',
        pattern: /\braise +(?!(?:Base)?Exception\b)(?:\w+\.)*[A-Z]/,
        claim: 'raise specific exceptions',
        instruction: 'Raise a specific exception, not `Exception`',
      },
      { value: 'plain-exception', pattern: /\braise +(?:Base)?Exception\b/ },
    ]),
  ],
};
