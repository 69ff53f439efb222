# Each key is a path, and its value the file. {{name}} and {{module}} are filled in.
README.md: |
  # {{name}}

  Say here what this action does.

  ## Usage

  | Input | Default | Meaning       |
  | ----- | ------- | ------------- |
  | `who` | `world` | Whom to greet |
.gitignore: |
  .DS_Store
  .env
  *.log
action.yml: |
  name: {{name}}
  description: Greets someone.
  inputs:
    who:
      description: Whom to greet.
      default: world
  runs:
    using: composite
    steps:
      - shell: bash
        env:
          WHO: ${{ inputs.who }}
        run: '"$GITHUB_ACTION_PATH/scripts/greet.sh"'
scripts/greet.sh: |
  #!/bin/sh
  set -eu

  printf 'Hello, %s!\n' "$WHO"
test/smoke.sh: |
  #!/bin/sh
  set -eu

  [ "$(WHO=world "$(dirname "$0")/../scripts/greet.sh")" = 'Hello, world!' ]
.github/governance.yml: |
  version: 1
  qa:
    gates:
      tests:
        run: sh test/smoke.sh
