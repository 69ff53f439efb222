import type { StackTools } from '../tool-table.js';

export const tools: StackTools = {
  launchers: [/^bundler? exec /, /^ruby (?=(\.\/)?bin\/)/],
  purposes: {
    install: /^bundler?( install\b|( -\S+)*$)/,
    tool: /^(gem (install|update)|bundle config)\b/,
    repin: /^bundle update\b/,
    prepare:
      /^(rails|rake)( \S+)* (db:|assets:|parallel:(setup|create|prepare|load)|webpacker:|shakapacker:|\w+:build)/,
    lint: /^(rubocop|standardrb|erb_?lint|haml-lint|slim-lint|reek|i18n-tasks|(rails|rake) (\S*lint\S*|rubocop|standard|zeitwerk:check))\b/,
    types: /^(srb tc|steep check)\b/,
    tests:
      /^(rspec|parallel_(rspec|test)|turbo_tests|rake$|ruby -I ?\S*test|(rails|rake)( \S+)* (default|ci|(parallel:|knapsack\S*:)?r?spec(:\S+)?|test(:(?!system|prepare)\S+)?)( |$))/,
    e2e: /^(cucumber|(rails|rake)( \S+)* (test:system|cucumber))\b/,
    security: /^(brakeman|bundler?[- ]audit|importmap audit)\b/,
    package: /^(gem|jekyll|middleman) build\b/,
    deploy: /^(gem push|rake release)\b/,
  },
  actions: { 'ruby/setup-ruby': () => [], 'actions/setup-ruby': () => [] },
};
