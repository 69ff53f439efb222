name: Conventions apply

on:
  workflow_call:
    inputs:
      config:
        description: The list of conventions. Defaults to `.github/conventions.yml`.
        type: string
        default: ''
      dry-run:
        description: Log the diff, and deliver nothing.
        type: boolean
        default: false
      verify-idempotent:
        description: Run twice, and fail if the second run changes anything.
        type: boolean
        default: false
      timeout:
        description: The seconds that each script may take.
        type: number
        default: 600
      draft:
        description: '`true` or `false`, in place of what the conventions say.'
        type: string
        default: ''
      auto-merge:
        description: '`true` or `false`, in place of what the conventions say. With `true`, the run fails if it cannot be enabled.'
        type: string
        default: ''
      merge-method:
        description: '`squash`, `merge` or `rebase`, in place of what the conventions say.'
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
      artifact:
        description: The name of the artifact that carries the commits between the jobs.
        type: string
        default: convention-commits
      runs-on:
        description: The runner label. On a runner that is reused, a convention's script could tamper with the next job.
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
        description: Reads private conventions and policies. It is in the job that runs the scripts, so it must be read-only.
        required: false
    outputs:
      result:
        description: '`passed`; `failed` for a failed script or a refused write; or `error` when it could not run.'
        value: ${{ jobs.deliver.outputs.result || jobs.run.outputs.result }}
      changed:
        description: '`true` if a convention changed any file.'
        value: ${{ jobs.run.outputs.changed }}
      pr-number:
        description: The number of the pull request, if there is one.
        value: ${{ jobs.deliver.outputs.pr-number }}
      pr-url:
        description: Its address.
        value: ${{ jobs.deliver.outputs.pr-url }}

permissions:
  contents: read

jobs:
  # Runs other people's scripts, so nothing that can write may be named in this job.
  run:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 60
    permissions:
      contents: read
    outputs:
      result: ${{ steps.apply.outputs.result }}
      changed: ${{ steps.apply.outputs.changed }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: apply
        name: Apply the conventions
        uses: $/actions/conventions-check
        with:
          mode: apply
          config: ${{ inputs.config }}
          dry-run: ${{ inputs.dry-run }}
          verify-idempotent: ${{ inputs.verify-idempotent }}
          timeout: ${{ inputs.timeout }}
          source-token: ${{ secrets.source-token }}
      - name: Hand over the commits
        if: ${{ !inputs.dry-run }}
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: ${{ inputs.artifact }}
          path: ${{ steps.apply.outputs.commits-file }}
          if-no-files-found: error
          retention-days: 1
          overwrite: true

  # Also runs when nothing changed, to close a request that is no longer needed.
  deliver:
    needs: run
    if: ${{ !inputs.dry-run }}
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 15
    permissions:
      contents: write
      pull-requests: write
    outputs:
      result: ${{ steps.deliver.outputs.result }}
      pr-number: ${{ steps.deliver.outputs.pr-number }}
      pr-url: ${{ steps.deliver.outputs.pr-url }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Fetch the commits
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: ${{ inputs.artifact }}
          path: ${{ runner.temp }}/commits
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
      - id: deliver
        name: Open the pull request
        uses: $/actions/conventions-check
        with:
          mode: deliver
          config: ${{ inputs.config }}
          commits-file: ${{ runner.temp }}/commits/convention-commits.json
          draft: ${{ inputs.draft }}
          auto-merge: ${{ inputs.auto-merge }}
          merge-method: ${{ inputs.merge-method }}
          token: ${{ steps.writer.outputs.token || secrets.token || github.token }}
          source-token: ${{ secrets.source-token }}
