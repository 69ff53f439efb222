name: Layout

on:
  workflow_call:
    inputs:
      approve:
        description: The ids of the changes to open a pull request with, split by commas or lines. With none, it only reviews.
        type: string
        default: ''
      permanent:
        description: The ids of the deletions to put in that pull request.
        type: string
        default: ''
      scaffold:
        description: >-
          The kind of project to open a pull request with, in place of a review: `node-package`, `web-app`, `monorepo`,
          `vscode-extension`, `python-project`, `go-module`, `rust-crate`, `java-project`, `shell-tool`, `static-site` or
          `github-action`.
        type: string
        default: ''
      scope:
        description: '`full`, or `top-level` for only what lies at the root.'
        type: string
        default: full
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
        description: A token with those permissions, in place of an App. Without either, a change that edits a workflow is refused.
        required: false
      source-token:
        description: Reads private repositories that the policy extends.
        required: false
    outputs:
      result:
        description: '`passed`; `failed` for a refused change; or `error` when it could not run.'
        value: ${{ jobs.layout.outputs.result }}
      planned:
        description: The number of changes in the plan, or in the pull request.
        value: ${{ jobs.layout.outputs.planned }}
      pr-number:
        description: The number of the pull request, if there is one.
        value: ${{ jobs.layout.outputs.pr-number }}
      pr-url:
        description: Its address.
        value: ${{ jobs.layout.outputs.pr-url }}

permissions:
  contents: read

jobs:
  layout:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 15
    permissions:
      contents: write
      pull-requests: write
    outputs:
      result: ${{ steps.layout.outputs.result }}
      planned: ${{ steps.layout.outputs.planned }}
      pr-number: ${{ steps.layout.outputs.pr-number }}
      pr-url: ${{ steps.layout.outputs.pr-url }}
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
          fetch-depth: 0 # the age of files needs the history
          persist-credentials: false
      - id: layout
        name: Layout
        uses: $/actions/conventions-check
        with:
          mode: layout
          approve: ${{ inputs.approve }}
          permanent: ${{ inputs.permanent }}
          scaffold: ${{ inputs.scaffold }}
          scope: ${{ inputs.scope }}
          dry-run: ${{ inputs.dry-run }}
          labels: ${{ inputs.labels }}
          reviewers: ${{ inputs.reviewers }}
          token: ${{ steps.writer.outputs.token || secrets.token || github.token }}
          source-token: ${{ secrets.source-token }}
