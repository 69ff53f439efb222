name: Repair of the organization

on:
  workflow_dispatch:
    inputs:
      apply:
        description: Make the repairs, and not only show them
        type: boolean
        default: false
      include:
        description: Only repositories whose name matches one of these globs
        type: string

permissions:
  contents: read

concurrency:
  group: health-repair

jobs:
  repair:
    uses: org/governance/.github/workflows/health-repair.yml@v1
    with:
      apply: ${{ inputs.apply }}
      include: ${{ inputs.include }}
      app-client-id: ${{ vars.GOVERNANCE_APP_CLIENT_ID }}
    secrets:
      app-private-key: ${{ secrets.GOVERNANCE_APP_PRIVATE_KEY }}
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
