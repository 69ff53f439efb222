# Name the templates under `sync:` in .github/governance.yml.
name: Template sync

on:
  schedule:
    - cron: '41 4 * * 1'
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: template-sync

jobs:
  sync:
    permissions:
      contents: write
      pull-requests: write
    uses: org/governance/.github/workflows/template-sync.yml@v1
    # While the App is not set up, GITHUB_TOKEN is used, which cannot change workflow files.
    with:
      app-client-id: ${{ vars.GOVERNANCE_APP_CLIENT_ID }}
    secrets:
      app-private-key: ${{ secrets.GOVERNANCE_APP_PRIVATE_KEY }}
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
