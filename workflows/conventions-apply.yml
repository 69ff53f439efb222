name: Conventions apply

on:
  schedule:
    - cron: '23 5 * * 2'
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}

jobs:
  conventions:
    # Only the job that opens the pull request takes these. The one that runs the scripts can only read.
    permissions:
      contents: write
      pull-requests: write
    uses: org/governance/.github/workflows/conventions-apply.yml@v1
    # GITHUB_TOKEN cannot change workflow files. If your conventions do, set these two for an App that can.
    with:
      app-client-id: ${{ vars.GOVERNANCE_APP_CLIENT_ID }}
    secrets:
      app-private-key: ${{ secrets.GOVERNANCE_APP_PRIVATE_KEY }}
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
