const CHECKOUT = 'actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1';

/** A repository on which the standard profile finds no error and no warning. */
export const HEALTHY_FILES = {
  'README.md': '# Widgets\n\nTurns orders into widgets for the warehouse.\n\n## Usage\n\n```sh\nwidgets build\n```\n',
  LICENSE: 'Copyright 2026 Acme. All rights reserved.\n',
  'SECURITY.md': '# Security\n\nReport vulnerabilities to security@acme.dev.\n',
  'CONTRIBUTING.md': '# Contributing\n\nOpen a pull request with a test.\n',
  'CODE_OF_CONDUCT.md': '# Conduct\n\nBe kind.\n',
  'SUPPORT.md': '# Support\n\nAsk in the discussions.\n',
  'AGENTS.md': '# Widgets\n\nRun the tests before you commit.\n',
  'CHANGELOG.md': '# Changelog\n\n## 1.0.0\n\nFirst release.\n',
  '.gitignore': '.env\n.env.*\n.DS_Store\nThumbs.db\n',
  '.gitattributes': '* text=auto\n',
  '.github/CODEOWNERS': '* @acme/platform\n',
  '.github/pull_request_template.md': '## What and why\n',
  '.github/ISSUE_TEMPLATE/bug.yml':
    'name: Bug\ndescription: Something is wrong\nbody:\n  - type: textarea\n    attributes:\n      label: What happened?\n',
  '.github/dependabot.yml':
    'version: 2\nupdates:\n  - package-ecosystem: github-actions\n    directory: /\n    schedule:\n      interval: weekly\n',
  '.github/workflows/build.yml': `name: Build
on: push
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: ${CHECKOUT}
`,
};
