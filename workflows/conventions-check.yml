# The QA workflow includes this check; use one or the other.
name: Conventions check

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
  conventions:
    uses: org/governance/.github/workflows/conventions-check.yml@v1
    secrets:
      # Only for a policy that extends a private repository. It may stay unset.
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
