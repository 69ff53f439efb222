name: Health audit of the organization

on:
  schedule:
    - cron: '47 3 * * 1'
  workflow_dispatch:

permissions:
  contents: read
  actions: read

concurrency:
  group: health-audit-org

jobs:
  health:
    uses: org/governance/.github/workflows/health-audit-org.yml@v1
    with:
      # Without an App, only public repositories and this one are seen.
      app-client-id: ${{ vars.GOVERNANCE_APP_CLIENT_ID }}
    secrets:
      app-private-key: ${{ secrets.GOVERNANCE_APP_PRIVATE_KEY }}
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
