name: Repair of the organization

on:
  workflow_dispatch:
    inputs:
      apply:
        description: Make the repairs, and not only show them
        type: boolean
        default: false
      only:
        description: The kinds of repair, such as `fixes`, and any rules that narrow them
        type: string
      limit:
        description: Change at most this many repositories; 0 is no limit
        type: number
        default: 0
      deep:
        description: Also make the fixes that need every path of a repository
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
      only: ${{ inputs.only }}
      # A number that is typed into the form arrives as text.
      limit: ${{ fromJSON(inputs.limit || '0') }}
      deep: ${{ inputs.deep }}
      include: ${{ inputs.include }}
      app-client-id: ${{ vars.GOVERNANCE_APP_CLIENT_ID }}
    secrets:
      app-private-key: ${{ secrets.GOVERNANCE_APP_PRIVATE_KEY }}
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
