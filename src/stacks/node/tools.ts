import type { StackTools } from '../tool-table.js';

const MANAGER = '(npm|pnpm|yarn|bun)( --(prefix|cwd|dir)[ =]\\S+| -C \\S+)?';
const GLOBAL = '(?=.* (-g|--global|--location=global)\\b)';

export const tools: StackTools = {
  launchers: [
    /^corepack (?=(npm|npx|pnpm|yarn)\b)/,
    /^(npx|pnpx|bunx|npm exec|pnpm( (--filter|-F) \S+| -r| --filter=\S+)+ exec|(pnpm|yarn) (exec|dlx)|bun x)( (-p|--package) \S+| -\S+)* /,
    /^(nyc|c8)( (-r|--reporter|--lines|--branches|--functions) \S+| -\S+)* (?!report|check-coverage|merge)/,
    /^node( -\S+)* (?=\S*node_modules\/)/,
  ],
  purposes: {
    install: new RegExp(
      `^(?!yarn ci)${MANAGER} (ci|cit|clean-install|(install|i|it)( -(?!g\\b|-global\\b|-location)\\S+)*$)|^yarn( --(?!cwd)\\S+)*$|^yarn workspaces focus|^lerna bootstrap`,
    ),
    tool: new RegExp(`^corepack |^${MANAGER} ${GLOBAL}|^yarn (global add|set version)|^(npm|yarn|pnpm) config `),
    version: /^nvm (use|install) \d\S*$/,
    repin: /^(npm|pnpm) update\b|^yarn (upgrade|up)\b/,
    prepare:
      /^(playwright install|cypress (install|verify)|prisma |next typegen|svelte-kit sync|nuxi? prepare|wait-on )|^(npm|pnpm|yarn|bun) (install|i|add) (?!-g|--global)(-\S+ )*[@\w]/,
    lint: /^(eslint|prettier|biome|oxlint|oxfmt|stylelint|standardx?|xo|tslint|jshint|knip|depcheck|publint|dprint|ember-template-lint|(next|ng|vue-cli-service|expo|deno) lint|deno fmt)\b/,
    types: /^((tsc|tsgo|vue-tsc)\b.* --noEmit|svelte-check|astro check|nuxi? typecheck|flow( check)?$|tsd\b)/,
    tests:
      /^(jest|vitest|_?mocha|ava|tape?|jasmine\S*|karma|uvu|lab|borp|qunit|wtr|web-test-runner|(ng|react-scripts|react-app-rewired|craco|ember|bun|stencil) test|vue-cli-service test:unit|(node|tsx)( \S+)* --test)(\.m?js)?( |$)/,
    e2e: /^(playwright test|cypress run|wdio|testcafe|nightwatch|protractor|cucumber-js|codeceptjs|ng e2e|test-storybook|pa11y\S*|lhci|start-server-and-test|start-test)\b/,
    security: /^((npm|pnpm|yarn|bun|yarn npm) audit|audit-ci|better-npm-audit)\b/,
    spelling: /^cspell\b/,
    package:
      /^((tsc|tsgo|vue-tsc)\b(?!.* --noEmit)|webpack|rollup|esbuild|tsup|tsdown|unbuild|(vite|next|ng|nest|nuxi?|astro|gatsby|parcel|react-scripts|craco|remix|react-router|vue-cli-service|docusaurus|ncc|storybook) build|(npm|pnpm|yarn) pack)\b/,
    deploy:
      /^((npm|pnpm|yarn|yarn npm|bun|lerna|changeset|vsce|ovsx|pkg-pr-new)( -\S+)* publish(?!.*--dry-run)|semantic-release|release-it|chromatic)\b/,
  },
  actions: {
    'actions/setup-node': () => [],
    'pnpm/action-setup': ({ version, run_install: install = 'false' }) =>
      /cwd|--global/.test(install)
        ? undefined
        : [
            ...(version ? [`npm install --global pnpm@${version}`] : []),
            ...(/^(false|null|)$/.test(install) ? [] : ['pnpm install']),
          ],
    // The project's own setup provides Bun, and proves that it works.
    'oven-sh/setup-bun': () => [],
    'bahmutov/npm-install': () => [],
    'biomejs/setup-biome': ({ version = 'latest' }) => [`npm install --global @biomejs/biome@${version}`],
  },
};
