import type { LanguageProfile, CountedFiles } from '../detector.js';
import { byFramework, byImportStyle, byNameCase, byPattern, byTestPlace, byTestSuffix } from '../detectors.js';

const MODULES = 'ts,js,mts,cts,mjs,cjs';
const SCRIPTS = `${MODULES},tsx,jsx`;
const TEST_FOLDERS = '**/{test,tests,spec,specs,__test__,__specs__,*-tests}/**';
/** Browser tests have a runner, a place and a suffix of their own. */
const END_TO_END = '**/{e2e,cypress,playwright}/**';
const TESTS = [TEST_FOLDERS, END_TO_END, '**/__{test*,mocks}__/**', '**/*{.,-,_}{test,spec}.*'];
/** A tool, a router or a language tag chooses these names. */
const DICTATED = [
  '**/{.*,dist,pages,routes,migrations,locales,i18n}/**',
  '**/{index,main,page,layout,route}.*',
  '**/*.{d,config}.*',
  '**/{Gruntfile,Gulpfile,Jakefile,Makefile}.*',
];

const source: CountedFiles = { names: [`*.{${SCRIPTS},vue,svelte}`], exclude: [...TESTS, '**/dist/**'] };
const suffixed: CountedFiles = { names: [`*{.,-,_}{test,spec}.{${SCRIPTS}}`], exclude: [END_TO_END] };
const tests: CountedFiles = {
  ...suffixed,
  unmarked: {
    names: [`{test,tests,spec,specs,__test__,__tests__}/**/*.{${SCRIPTS}}`],
    holding: /^(describe|it|test)\(/m,
  },
};
const named = (extensions: string): CountedFiles => ({
  names: [`*.{${extensions}}`],
  exclude: [...TESTS, ...DICTATED],
});

export const javascript: LanguageProfile = {
  id: 'javascript',
  title: 'TypeScript and JavaScript',
  stack: 'node',
  detectors: [
    byNameCase('file-naming', named(MODULES)),
    byNameCase('component-naming', named('tsx,jsx,vue,svelte'), 'component files'),
    byImportStyle('path', source, ['alias', 'relative']),
    byImportStyle('barrel', source, ['barrel', 'direct']),
    byImportStyle('extension', source, ['with-extension', 'without-extension']),
    byTestPlace(tests, TEST_FOLDERS, '__tests__'),
    byTestSuffix(suffixed, ['.test', '.spec', '-test', '-spec', '_test', '_spec'], `{${SCRIPTS}}`),
    byFramework(tests, [
      { value: 'jest', modules: ['@jest/globals'], dependency: 'jest' },
      { value: 'vitest', modules: ['vitest'], dependency: 'vitest' },
      { value: 'mocha', modules: ['mocha'], dependency: 'mocha' },
      { value: 'jasmine', modules: ['jasmine'], dependency: 'jasmine' },
      ...['node:test', 'bun:test', 'ava', 'tap', 'tape', 'uvu'].map((value) => ({ value, modules: [value] })),
      { value: 'playwright', modules: ['@playwright/test'] },
    ]),
    byPattern('error-throwing', source, [
      {
        value: 'error-objects',
        pattern: /\bthrow\s+new\s/,
        claim: 'throw error objects',
        instruction: 'Throw error objects, not strings or plain objects',
      },
      { value: 'literals', pattern: /\bthrow\s*["'`{]/ },
    ]),
    byPattern('error-types', source, [
      {
        value: 'custom-errors',
        pattern: /\bthrow\s+new\s+(?!(?:Type|Range|Syntax|Reference)?Error\b)[\w.]+/,
        claim: 'throw error classes of their own',
        instruction: 'Throw a specific error class, not a plain `Error`',
      },
      { value: 'plain-error', pattern: /\bthrow\s+(?:new\s+)?Error\(/ },
    ]),
    byPattern('error-catching', source, [
      {
        value: 'try-catch',
        pattern: /\}\s*catch\b/,
        claim: 'catch with `try`',
        instruction: 'Catch errors with `try` and `await`, not `.catch()`',
      },
      { value: 'promise-catch', pattern: /\.catch\(/ },
    ]),
  ],
};
