import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import typescript from 'typescript-eslint';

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

const layerZones = LAYERS.flatMap((row, depth) =>
  row.map((folder) => ({
    target: `./src/${folder}`,
    from: LAYERS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder)
      .map((other) => `./src/${other}`),
    message: 'Imports point down the layers in eslint.config.js. Move what both need to a lower one.',
  })),
);

const features = readdirSync(new URL('src/features', import.meta.url));
const featureZones = features.map((feature) => ({
  target: `./src/features/${feature}`,
  from: './src/features',
  except: features.map((other) => (other === feature ? `./${other}` : `./${other}/index.ts`)),
  message: "A feature uses another only through that one's index.ts.",
}));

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
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones: [...layerZones, ...featureZones] }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'no-console': 'error',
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
);
