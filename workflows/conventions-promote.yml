name: Conventions promotion

on:
  schedule:
    - cron: '23 6 * * 2'
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}

jobs:
  promote:
    permissions:
      contents: write
      pull-requests: write
    uses: org/governance/.github/workflows/conventions-promote.yml@v1
    # With GITHUB_TOKEN, the proposal's workflows wait for a writer's approval. Set these two for an App, and they start at once.
    with:
      app-client-id: ${{ vars.GOVERNANCE_APP_CLIENT_ID }}
    secrets:
      app-private-key: ${{ secrets.GOVERNANCE_APP_PRIVATE_KEY }}
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
