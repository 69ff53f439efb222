# What meets each item of src/rules/standards/checklist.yml, whose head explains the fields.

linter:
  taste: true
  tools: [Buildifier]
  run: buildifier -mode=check -lint=warn -r .
  evidence:
    - file: [.buildifier.json]
    - runs: buildifier

reproducible-builds:
  tools: [Bazelisk with .bazelversion]
  run: bazel build --lockfile_mode=error //...
  evidence:
    - file: [.bazelversion, MODULE.bazel.lock]

import-boundaries:
  tools: [visibility]
  evidence:
    - builtin: targets are private unless they say otherwise
