- id: governance-check
  name: governance check
  description: Checks the repository against the organization's policy. It needs Node 20.19 or later.
  # The committed bundle runs as it is, so nothing is installed.
  entry: dist/index.js check
  language: script
  pass_filenames: false
  always_run: true
  stages: [pre-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0
