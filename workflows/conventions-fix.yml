name: Conventions fix

on:
  schedule:
    - cron: '41 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}

jobs:
  fix:
    permissions:
      contents: write
      pull-requests: write
    uses: org/governance/.github/workflows/conventions-fix.yml@v1
    # GITHUB_TOKEN cannot change workflow files. To have actions pinned, set these two for an App that can.
    with:
      app-client-id: ${{ vars.GOVERNANCE_APP_CLIENT_ID }}
    secrets:
      app-private-key: ${{ secrets.GOVERNANCE_APP_PRIVATE_KEY }}
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
