name: Conventions promotion

on:
  workflow_call:
    inputs:
      dry-run:
        description: Log the counts and the diff, and write nothing.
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
        description: The key of a GitHub App with write access to contents and pull requests.
        required: false
      token:
        description: A token with those permissions, in place of an App. Without either, the pull request's workflows wait for a writer's approval.
        required: false
      source-token:
        description: Reads private policies.
        required: false
    outputs:
      result:
        description: '`passed`; `failed` for a pull request that could not be opened; or `error` when it could not run.'
        value: ${{ jobs.promote.outputs.result }}
      promoted:
        description: A JSON list of the rules that reached the threshold.
        value: ${{ jobs.promote.outputs.promoted }}
      pr-number:
        description: The number of the pull request, if there is one.
        value: ${{ jobs.promote.outputs.pr-number }}
      pr-url:
        description: Its address.
        value: ${{ jobs.promote.outputs.pr-url }}

permissions:
  contents: read

jobs:
  promote:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 30
    permissions:
      contents: write
      pull-requests: write
    outputs:
      result: ${{ steps.promote.outputs.result }}
      promoted: ${{ steps.promote.outputs.promoted }}
      pr-number: ${{ steps.promote.outputs.pr-number }}
      pr-url: ${{ steps.promote.outputs.pr-url }}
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
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          fetch-depth: 0
      - id: promote
        name: Conventions promotion
        uses: $/actions/conventions-check
        with:
          mode: promote
          dry-run: ${{ inputs.dry-run }}
          labels: ${{ inputs.labels }}
          reviewers: ${{ inputs.reviewers }}
          token: ${{ steps.writer.outputs.token || secrets.token || github.token }}
          source-token: ${{ secrets.source-token }}
