# To block merges on it, require the check "security / ci-passed".
name: Security

on:
  push:
    branches: [$default-branch]
  pull_request:
  merge_group:
  schedule:
    - cron: '23 3 * * 2'

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.event.pull_request.number || github.run_id }}
  cancel-in-progress: true

jobs:
  security:
    permissions:
      actions: read
      contents: read
      security-events: write
    uses: org/governance/.github/workflows/security.yml@v1
    secrets:
      # Only for a policy that extends a private repository. It may stay unset.
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
