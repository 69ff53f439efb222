name: Conventions fix

on:
  workflow_call:
    inputs:
      only:
        description: Repair only these rules or families, split by commas or lines.
        type: string
        default: ''
      update-pins:
        description: Also move pinned actions to the newest release, within their major version (`minor`) or past it (`major`).
        type: string
        default: ''
      dry-run:
        description: Log the diff, and write nothing.
        type: boolean
        default: false
      labels:
        description: Labels for the pull request, split by commas or lines. The policy's `pullRequest` has the other options.
        type: string
        default: ''
      reviewers:
        description: Logins, and teams as `org/team`, to ask for a review.
        type: string
        default: ''
      app-client-id:
        description: The client id of a GitHub App to act as. Its key is the secret `app-private-key`.
        type: string
        default: ''
      team-reviewers:
        description: Also asks the App to read the organization's members, without which no team can be a reviewer.
        type: boolean
        default: false
      runs-on:
        description: The runner label.
        type: string
        default: ubuntu-latest
    secrets:
      app-private-key:
        description: The key of a GitHub App with write access to contents, pull requests and workflows.
        required: false
      token:
        description: A token with those permissions, in place of an App. Without either, workflow files are held back.
        required: false
      source-token:
        description: Reads private policies and actions.
        required: false
    outputs:
      result:
        description: '`passed`; `failed` for an action that could not be resolved or a held-back file; or `error` when it could not run.'
        value: ${{ jobs.fix.outputs.result }}
      changed:
        description: '`true` if a repair changes any file.'
        value: ${{ jobs.fix.outputs.changed }}
      pr-number:
        description: The number of the pull request, if there is one.
        value: ${{ jobs.fix.outputs.pr-number }}
      pr-url:
        description: Its address.
        value: ${{ jobs.fix.outputs.pr-url }}

permissions:
  contents: read

jobs:
  fix:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 15
    permissions:
      contents: write
      pull-requests: write
    outputs:
      result: ${{ steps.fix.outputs.result }}
      changed: ${{ steps.fix.outputs.changed }}
      pr-number: ${{ steps.fix.outputs.pr-number }}
      pr-url: ${{ steps.fix.outputs.pr-url }}
    steps:
      - id: writer
        name: Act as the App
        if: inputs.app-client-id != ''
        uses: actions/create-github-app-token@bcd2ba49218906704ab6c1aa796996da409d3eb1 # v3.2.0
        with:
          client-id: ${{ inputs.app-client-id }}
          private-key: ${{ secrets.app-private-key }}
          permission-contents: write
          permission-members: ${{ inputs.team-reviewers && 'read' || '' }}
          permission-pull-requests: write
          permission-workflows: write
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: fix
        name: Conventions fix
        uses: $/actions/conventions-check
        with:
          mode: fix
          only: ${{ inputs.only }}
          update-pins: ${{ inputs.update-pins }}
          dry-run: ${{ inputs.dry-run }}
          labels: ${{ inputs.labels }}
          reviewers: ${{ inputs.reviewers }}
          token: ${{ steps.writer.outputs.token || secrets.token || github.token }}
          source-token: ${{ secrets.source-token }}
