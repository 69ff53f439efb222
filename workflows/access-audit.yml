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
      # An App that only reads: Administration on repositories; Members and Administration on the organization.
      app-client-id: ${{ vars.ACCESS_AUDIT_APP_CLIENT_ID }}
    secrets:
      app-private-key: ${{ secrets.ACCESS_AUDIT_APP_PRIVATE_KEY }}
