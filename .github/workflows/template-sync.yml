name: Template sync

on:
  workflow_call:
    inputs:
      bump:
        description: Move a pinned `ref` to the newest release.
        type: boolean
        default: false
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
      source-repositories:
        description: Private templates of the same owner that the App is to read, by name and split by commas.
        type: string
        default: ''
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
        description: Reads private templates and policies.
        required: false
    outputs:
      result:
        description: '`passed`; `failed` for a conflict or a held-back file; or `error` when the sync could not run.'
        value: ${{ jobs.sync.outputs.result }}
      changed:
        description: '`true` if the sync changes any file.'
        value: ${{ jobs.sync.outputs.changed }}
      pr-number:
        description: The number of the pull request, if there is one.
        value: ${{ jobs.sync.outputs.pr-number }}
      pr-url:
        description: Its address.
        value: ${{ jobs.sync.outputs.pr-url }}

permissions:
  contents: read

jobs:
  sync:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 15
    permissions:
      contents: write
      pull-requests: write
    outputs:
      result: ${{ steps.sync.outputs.result }}
      changed: ${{ steps.sync.outputs.changed }}
      pr-number: ${{ steps.sync.outputs.pr-number }}
      pr-url: ${{ steps.sync.outputs.pr-url }}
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
      - id: reader
        name: Read private templates as the App
        if: inputs.app-client-id != '' && inputs.source-repositories != ''
        uses: actions/create-github-app-token@bcd2ba49218906704ab6c1aa796996da409d3eb1 # v3.2.0
        with:
          client-id: ${{ inputs.app-client-id }}
          private-key: ${{ secrets.app-private-key }}
          owner: ${{ github.repository_owner }}
          repositories: ${{ inputs.source-repositories }}
          permission-contents: read
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: sync
        name: Template sync
        uses: $/actions/template-sync
        with:
          bump: ${{ inputs.bump }}
          dry-run: ${{ inputs.dry-run }}
          labels: ${{ inputs.labels }}
          reviewers: ${{ inputs.reviewers }}
          token: ${{ steps.writer.outputs.token || secrets.token || github.token }}
          source-token: ${{ secrets.source-token || steps.reader.outputs.token }}
