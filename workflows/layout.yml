name: Layout

on:
  workflow_dispatch:
    inputs:
      approve:
        description: Ids of the changes to make. Leave all empty for a review, which lists them.
        type: string
      permanent:
        description: Ids of the deletions to make.
        type: string
      scaffold:
        description: Or, for a new repository, the kind of project to add, such as go-module.
        type: string

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}

jobs:
  layout:
    permissions:
      contents: write
      pull-requests: write
    uses: org/governance/.github/workflows/layout.yml@v1
    with:
      approve: ${{ inputs.approve }}
      permanent: ${{ inputs.permanent }}
      scaffold: ${{ inputs.scaffold }}
      # GITHUB_TOKEN cannot change workflow files. To move a file that one names, set these two for an App that can.
      app-client-id: ${{ vars.GOVERNANCE_APP_CLIENT_ID }}
    secrets:
      app-private-key: ${{ secrets.GOVERNANCE_APP_PRIVATE_KEY }}
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
