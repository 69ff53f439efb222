version: 2
updates:
  # A bundled library changes dist/: run `npm run bundle` on the branch.
  - package-ecosystem: npm
    directory: /
    schedule: { interval: monthly }
    cooldown: { default-days: 7 }
    groups:
      npm:
        update-types: [minor, patch]
    ignore:
      # Version 7 breaks ncc, ts-jest and typescript-eslint.
      - { dependency-name: typescript, update-types: ['version-update:semver-major'] }
      # The types follow the oldest Node that the CLI supports.
      - { dependency-name: '@types/node', update-types: ['version-update:semver-major'] }

  # A new commit also goes in test/support/workflow/pins.ts and in the starters.
  - package-ecosystem: github-actions
    directories: [/, /action-templates/installers/*]
    schedule: { interval: monthly }
    cooldown: { default-days: 7 }
    groups:
      actions:
        patterns: ['*']
