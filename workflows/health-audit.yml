name: Health audit

on:
  schedule:
    - cron: 23 5 * * 1
  workflow_dispatch:

permissions:
  contents: read

jobs:
  health:
    uses: org/governance/.github/workflows/health-audit.yml@v1
    secrets:
      # Only for a policy that extends a private repository. It may stay unset.
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
