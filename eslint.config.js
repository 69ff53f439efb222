import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { importRule } from './scripts/lint/import-rule.js';

/** The folders of src/, top first. A folder imports only from rows below its own. */
const LAYERS = [
  ['cli', 'actions'],
  ['features'],
  ['rules'],
  ['changes'],
  ['report'],
  ['engine'],
  ['policy'],
  ['project'],
  ['stacks'],
  ['findings'],
  ['github'],
  ['snapshot'],
  ['git', 'formats'],
  ['base'],
];

export default defineConfig(
  { ignores: ['dist', 'coverage', '**/*.generated.*'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
    rules: { eqeqeq: 'error' },
  },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      'max-params': ['error', 4],
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { local: { rules: { imports: importRule(new URL('src', import.meta.url), LAYERS) } } },
    rules: {
      'local/imports': 'error',
      'no-console': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: "AssignmentExpression[left.object.object.name='process'][left.property.name='write']",
          message: 'Leave the standard streams as they are. Print through the terminal or the action.',
        },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/actions/**'],
    rules: {
      'no-restricted-imports': ['error', { name: '@actions/core', message: 'Only src/actions/ talks to the runner.' }],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    files: ['test/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { name: '@jest/globals', importNames: ['test', 'it', 'describe'], message: 'Jest runs only *.test.ts.' },
      ],
    },
  },
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
