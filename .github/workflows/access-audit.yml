name: Access audit

on:
  workflow_call:
    inputs:
      owner:
        description: The user or organization to audit, and whose App installation is used. The default is the caller's owner.
        type: string
        default: ''
      repo:
        description: Audits only these repositories, given as `OWNER/REPO`.
        type: string
        default: ''
      include:
        description: Only repositories whose name matches one of these globs.
        type: string
        default: ''
      exclude:
        description: Not the repositories whose name matches one of these globs.
        type: string
        default: ''
      property:
        description: Only repositories with these custom properties, as `NAME=VALUE`.
        type: string
        default: ''
      team:
        description: Only repositories that one of these teams has access to.
        type: string
        default: ''
      user:
        description: Shows everything that this one person can reach.
        type: string
        default: ''
      app-client-id:
        description: The client id of a GitHub App that may read the organization's access.
        type: string
        default: ''
      fail-on:
        description: 'The least severity that fails the run: `error`, `warning`, `info` or `never`.'
        type: string
        default: error
      fail-on-incomplete:
        description: Also fails the run when the token could not see everything.
        type: boolean
        default: false
      shard:
        description: Split the repositories into N parts, the same on every run, and take part I, as `I/N`. Give each part its own `artifact`.
        type: string
        default: ''
      show-private:
        description: Shows names and keeps the reports even though the calling repository is public.
        type: boolean
        default: false
      artifact:
        description: The name of the report's artifact. If a repository runs several audits, each needs another name.
        type: string
        default: access-report
      runs-on:
        description: The runner label.
        type: string
        default: ubuntu-latest
    secrets:
      app-private-key:
        description: The private key of the App.
        required: false
      token:
        description: Reads access when there is no App. With neither, the audit is incomplete.
        required: false
      source-token:
        description: Reads private repositories that the policy extends.
        required: false
    outputs:
      result:
        description: '`passed`, `failed`, `incomplete` when something could not be read, or `error`.'
        value: ${{ jobs.audit.outputs.result }}
      errors:
        description: The number of errors.
        value: ${{ jobs.audit.outputs.errors }}
      warnings:
        description: The number of warnings.
        value: ${{ jobs.audit.outputs.warnings }}
      changes:
        description: The number of changes since the previous report; empty without one.
        value: ${{ jobs.audit.outputs.changes }}

permissions:
  actions: read
  contents: read

jobs:
  audit:
    runs-on: ${{ inputs.runs-on }}
    # An App's token ends after an hour, and the job then needs time to save what it has.
    timeout-minutes: 90
    outputs:
      result: ${{ steps.audit.outputs.result }}
      errors: ${{ steps.audit.outputs.errors }}
      warnings: ${{ steps.audit.outputs.warnings }}
      changes: ${{ steps.audit.outputs.changes }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: plan
        name: Find the previous report
        uses: $/actions/audit-plan
        with:
          owner: ${{ inputs.owner || github.repository_owner }}
          artifact: ${{ inputs.artifact }}
      - id: previous
        name: Download the previous report
        if: steps.plan.outputs.previous-run != ''
        continue-on-error: true
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: ${{ inputs.artifact }}
          run-id: ${{ steps.plan.outputs.previous-run }}
          github-token: ${{ github.token }}
          path: ${{ runner.temp }}/previous
      - id: organization
        name: Act as the App
        if: inputs.app-client-id != ''
        continue-on-error: true
        uses: actions/create-github-app-token@bcd2ba49218906704ab6c1aa796996da409d3eb1 # v3.2.0
        with:
          client-id: ${{ inputs.app-client-id }}
          private-key: ${{ secrets.app-private-key }}
          owner: ${{ inputs.owner || github.repository_owner }} # zizmor: ignore[github-app] It works across the repositories.
          permission-administration: read
          permission-members: read
          permission-organization-administration: read
          permission-organization-custom-org-roles: read
      # A user has no organization permissions to give.
      - id: app
        name: Act as the App, on repositories alone
        if: inputs.app-client-id != '' && steps.organization.outcome != 'success'
        uses: actions/create-github-app-token@bcd2ba49218906704ab6c1aa796996da409d3eb1 # v3.2.0
        with:
          client-id: ${{ inputs.app-client-id }}
          private-key: ${{ secrets.app-private-key }}
          owner: ${{ inputs.owner || github.repository_owner }} # zizmor: ignore[github-app] It works across the repositories.
          permission-administration: read
      - id: audit
        name: Access audit
        uses: $/actions/access-audit
        with:
          owner: ${{ inputs.repo == '' && (inputs.owner || github.repository_owner) || '' }}
          repo: ${{ inputs.repo }}
          include: ${{ inputs.include }}
          exclude: ${{ inputs.exclude }}
          property: ${{ inputs.property }}
          team: ${{ inputs.team }}
          user: ${{ inputs.user }}
          previous: ${{ steps.previous.outcome == 'success' && format('{0}/previous/access.json', runner.temp) || '' }}
          fail-on: ${{ inputs.fail-on }}
          fail-on-incomplete: ${{ inputs.fail-on-incomplete }}
          shard: ${{ inputs.shard }}
          show-private: ${{ inputs.show-private }}
          token: ${{ steps.organization.outputs.token || steps.app.outputs.token || secrets.token || github.token }}
          source-token: ${{ secrets.source-token }}
      # Under another name, a partial report is never taken for the previous one.
      - if: ${{ !cancelled() && steps.audit.outputs.report-folder != '' }}
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: ${{ inputs.artifact }}${{ (inputs.user != '' || steps.audit.outputs.not-read != '0') && '.partial' || '' }}
          path: ${{ steps.audit.outputs.report-folder }}
          overwrite: true
