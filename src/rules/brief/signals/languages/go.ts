import type { LanguageProfile, CountedFiles } from '../detector.js';
import { byFramework, byImportStyle, byNameCase, byPattern } from '../detectors.js';

const source: CountedFiles = { names: ['*.go'], exclude: ['**/*_test.go'] };
const tests: CountedFiles = { names: ['*_test.go'] };

// The toolchain fixes the suffix and the folder of a test, and leaves the choice of its package.
export const go: LanguageProfile = {
  id: 'go',
  title: 'Go',
  stack: 'go',
  detectors: [
    byNameCase('file-naming', source),
    byImportStyle('grouping', { names: ['*.go'] }, ['grouped']),
    byPattern('test-place', tests, [
      {
        value: 'external-package',
        pattern: /^package \w+_test\b/,
        claim: 'are in a `_test` package',
        instruction: 'Put tests in the external `_test` package',
      },
      {
        value: 'same-package',
        // Any name that does not end in `_test`, said without a lookbehind.
        pattern: /^package (?:\w{1,4}|\w*(?:[^_\W]\w{4}|_[^t\W]\w{3}|_t[^e\W]\w\w|_te[^s\W]\w|_tes[^t\W]))\b/,
        claim: 'share the package of the code',
        instruction: 'Put tests in the package that they test',
      },
    ]),
    byFramework(tests, [
      { value: 'testing', modules: [], builtIn: true },
      { value: 'testify', modules: ['github.com/stretchr/testify'] },
      { value: 'ginkgo', modules: ['github.com/onsi/ginkgo', 'github.com/onsi/gomega'] },
      { value: 'gotest.tools', modules: ['gotest.tools'] },
    ]),
    byPattern('error-wrapping', { ...source, seesStrings: true }, [
      {
        value: '%w',
        pattern: /\bfmt\.Errorf\(\s*"(?:[^"\\\n]|\\.)*%w/,
        claim: 'wrap errors with `%w`',
        instruction: 'Wrap errors with `fmt.Errorf` and `%w`',
      },
      {
        value: 'errors.Wrap',
        pattern: /\berrors\.Wrapf?\(/,
        claim: 'wrap errors with `errors.Wrap`',
        instruction: 'Wrap errors with `errors.Wrap`',
      },
      { value: '%v', pattern: /\bfmt\.Errorf\(\s*"(?:[^"%\\\n]|\\.|%[^w"\n])*",.{0,200}\berr\b/ },
    ]),
    byPattern('error-handling', source, [
      {
        value: 'return',
        pattern: /\berr != nil \{\s*return\b/,
        claim: 'return errors and do not panic',
        instruction: 'Return an error; do not panic on it',
      },
      { value: 'panic', pattern: /\berr != nil \{\s*panic\(/ },
    ]),
  ],
};
