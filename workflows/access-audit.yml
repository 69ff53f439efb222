name: Access audit

on:
  schedule:
    - cron: '17 6 * * 1'
  workflow_dispatch:
    inputs:
      user:
        description: Show everything that this one person can reach
        type: string

permissions:
  actions: read
  contents: read

jobs:
  access:
    uses: org/governance/.github/workflows/access-audit.yml@v1
    with:
      user: ${{ inputs.user }}
      fail-on-incomplete: true
      # An App that only reads: Administration on repositories; on the organization, Members, Administration and
      # Custom organization roles.
      app-client-id: ${{ vars.ACCESS_AUDIT_APP_CLIENT_ID }}
    secrets:
      app-private-key: ${{ secrets.ACCESS_AUDIT_APP_PRIVATE_KEY }}
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
