# Require the check "qa / ci-passed". Add no path filter: a workflow that does not start leaves it pending.
name: QA

on:
  push:
    branches: [$default-branch]
  pull_request:
  merge_group:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.event.pull_request.number || github.run_id }}
  cancel-in-progress: true

jobs:
  qa:
    uses: org/governance/.github/workflows/qa.yml@v1
    secrets:
      # Only for a policy that extends a private repository. It may stay unset.
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
