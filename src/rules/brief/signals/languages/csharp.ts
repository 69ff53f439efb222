import type { CountedFiles, LanguageProfile } from '../detector.js';
import { byNameCase, byPattern, byTestSuffix, usingOneOf } from '../detectors.js';

const TESTS = ['**/{test,tests,*Test,*Tests}/**', '**/*{Test,Tests}.cs'];
/** Entity Framework and the designers write and name these. */
const WRITTEN_BY_TOOLS = ['**/Migrations/**', '**/*.{Designer,designer,g}.cs'];

const source: CountedFiles = { names: ['*.cs'], exclude: [...TESTS, ...WRITTEN_BY_TOOLS] };
const tests: CountedFiles = { names: ['*{Test,Tests}.cs'] };
const withUnsuffixed: CountedFiles = {
  ...tests,
  unmarked: { names: ['*.cs'], holding: /\[(Fact|Theory|Test|TestMethod)[\](,]/ },
};
/** A test's attribute shows it to be one, whatever its file is called. */
const anyFile: CountedFiles = { names: ['*.cs'] };

export const csharp: LanguageProfile = {
  id: 'csharp',
  title: 'C#',
  stack: 'dotnet',
  detectors: [
    byNameCase('file-naming', source),
    byPattern('namespaces', source, [
      {
        value: 'file-scoped',
        pattern: /^namespace [\w.]+\s*;/,
        claim: 'have a file-scoped namespace',
        instruction: 'Declare the namespace for the whole file, as `namespace A;`',
      },
      {
        value: 'block',
        pattern: /^namespace [\w.]+\s*\{/,
        claim: 'have a namespace block',
        instruction: 'Declare the namespace as a block',
      },
    ]),
    // Static fields and constants have conventions of their own; the type's first letter keeps them out.
    byPattern('field-naming', source, [
      {
        value: '_camelCase',
        pattern:
          /\bprivate (?:readonly )?(?:[A-Z][\w.]*(?:<[^;=(){}]*>)?|string|bool|int|long)[?[\]]* _[a-z]\w*\s*(?:;|=[^>])/,
        claim: 'start private fields with `_`',
        instruction: 'Name private fields in `_camelCase`',
      },
      {
        value: 'camelCase',
        pattern:
          /\bprivate (?:readonly )?(?:[A-Z][\w.]*(?:<[^;=(){}]*>)?|string|bool|int|long)[?[\]]* [a-z]\w*\s*(?:;|=[^>])/,
        claim: 'name private fields without `_`',
        instruction: 'Name private fields in `camelCase`, without `_`',
      },
    ]),
    byTestSuffix(withUnsuffixed, ['Test', 'Tests'], 'cs'),
    byPattern(
      'test-framework',
      anyFile,
      usingOneOf('Write tests', {
        xunit: /\[(?:Fact|Theory\]\s*\[(?:Inline|Member|Class)Data)\b/,
        nunit: /\[(?:Test|TestCase|TestCaseSource|TestFixture)[\](,]/,
        mstest: /\[(?:TestClass|(?:Data)?TestMethod)\b/,
      }),
    ),
    byPattern(
      'test-assertions',
      tests,
      usingOneOf('Write assertions', {
        'Should()': /\.Should\(\)/,
        Shouldly: /\.Should(?:Not)?(?:Be|Contain)\w*\(/,
        Assert: /\bAssert\.(?:That|(?:Are)?(?:Not)?Equal|(?:Is)?(?:True|False|Null|NotNull))\(/,
      }),
    ),
    byPattern('error-types', source, [
      {
        value: 'specific-exceptions',
        pattern: /\bthrow\s+new\s+(?!(?:System\.)?(?:Application)?Exception\b)[\w.]+/,
        claim: 'throw specific exceptions',
        instruction: 'Throw a specific exception, not `Exception`',
      },
      { value: 'plain-exception', pattern: /\bthrow\s+new\s+(?:System\.)?(?:Application)?Exception\(/ },
    ]),
  ],
};
