# Each key is a path, and its value the file. {{name}} and {{module}} are filled in.
README.md: |
  # {{name}}

  Say here what this tool does.

  ## Usage

  ```sh
  bin/{{name}} world
  ```
.gitignore: |
  .DS_Store
  .env
  *.log
'bin/{{name}}': |
  #!/bin/sh
  set -eu

  printf 'Hello, %s!\n' "${1:-world}"
test/smoke.sh: |
  #!/bin/sh
  set -eu

  [ "$("$(dirname "$0")/../bin/{{name}}" world)" = 'Hello, world!' ]
.github/governance.yml: |
  version: 1
  qa:
    gates:
      tests:
        run: sh test/smoke.sh
