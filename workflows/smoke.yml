# Run it once in a repository other than the suite's own, then delete it.
name: Governance smoke test

on:
  workflow_dispatch:

permissions:
  actions: read
  checks: read
  contents: read
  issues: read
  pull-requests: read
  security-events: read
  statuses: read

jobs:
  smoke:
    uses: org/governance/.github/workflows/smoke.yml@v1
    secrets:
      GOVERNANCE_APP_PRIVATE_KEY: ${{ secrets.GOVERNANCE_APP_PRIVATE_KEY }}
      GOVERNANCE_SOURCE_TOKEN: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
