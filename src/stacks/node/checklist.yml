# What meets each item of src/rules/standards/checklist.yml, whose head explains the fields.

linter:
  tools: [ESLint, Biome, oxlint]
  run: npx eslint .
  evidence:
    - file: [eslint.config.*, .eslintrc*, biome.json*, .oxlintrc*, oxlint.config.*]
    - { file: [package.json], contains: '"(eslintConfig|xo|standard|ts-standard|gts|oxlint)"' }
    - runs: \b(eslint|oxlint|biome|tslint|jshint|(next|ng|deno|vp) lint)\b

formatter:
  tools: [Prettier, Biome]
  run: npx prettier --check .
  evidence:
    - file: [.prettierrc*, prettier.config.*, biome.json*, .oxfmtrc*]
    - { file: [package.json], contains: '"(prettier|oxfmt|xo|standard|neostandard|gts|@stylistic/[\w-]+)"' }
    - runs: \b(prettier|oxfmt|(deno|vp) fmt)\b

tests:
  tools: [Vitest, Jest, 'node:test']
  run: npm test
  evidence:
    - tests: true
    - path: ['**/test_*.{js,mjs,cjs,ts}']

strict-types:
  tools: [TypeScript with `strict`]
  run: npx tsc --noEmit
  evidence:
    - file: [tsconfig*.json, jsconfig.json]
      contains: '"strict(NullChecks)?"\s*:\s*true|"extends".*(@tsconfig/|@vue/tsconfig|@sindresorhus/|strict)'
    # From version 6 it is the default.
    - file: [package.json]
      contains: '"typescript":\s*"[~^]?[6-9]\.'
      unless: { file: [tsconfig*.json], contains: '"strict"\s*:\s*false' }
    - file: [.flowconfig]

coverage:
  tools: [Vitest's `coverage.thresholds`, Jest's `coverageThreshold`, c8]
  run: npx c8 --check-coverage --lines {minimum} npm test
  evidence:
    - file: [jest.config.*, vitest.config.*, vite.config.*, package.json]
      contains: (?:coverageThreshold|thresholds|"nyc"|"c8")["']?\s*:\s*\{[^]{0,400}?(?:lines|statements)["']?\s*:\s*(\d+(?:\.\d+)?)
    - { file: [.nycrc*, .c8rc*], contains: '(?:lines|statements)"?\s*:\s*(\d+(?:\.\d+)?)' }
    - runs: (?:--lines|--test-coverage-lines)[= ](\d+(?:\.\d+)?)
    - runs: \bc8\b.* --(100)\b

dependency-audit:
  tools: [npm audit, OSV-Scanner]
  run: npm audit --audit-level=high
  evidence:
    - runs: \b(npm|pnpm|yarn|bun) audit|audit-ci

reproducible-builds:
  tools: [npm ci, pnpm, Yarn]
  run: npm ci
  evidence:
    - runs: \b(npm|bun) (ci|clean-install)\b|--frozen-lockfile|--immutable
    # In CI these two refuse to change their lockfile.
    - file: [pnpm-lock.yaml, .yarnrc.yml]

complexity:
  tools: [ESLint's `complexity`]
  evidence:
    - { file: [eslint.config.*, .eslintrc*, biome.json*, .oxlintrc*], contains: 'omplexity["'']?\s*:\s*[^{\s]|sonarjs' }

import-boundaries:
  tools: [dependency-cruiser, eslint-plugin-boundaries]
  run: npx depcruise src
  evidence:
    - file: [.dependency-cruiser.*]
    - { file: [eslint.config.*, .eslintrc*], contains: no-restricted-(paths|imports)|boundaries }

type-docs:
  tools: [TypeDoc, API Extractor, JSDoc]
  run: npx typedoc
  evidence:
    - file: [typedoc.*, api-extractor.json, jsdoc.json, .jsdoc*, jsr.json]
    - {
        file: [package.json],
        contains: '"(typedoc|jsdoc|jsdoc-to-markdown|@microsoft/api-extractor|@compodoc/compodoc)"',
      }
