name: Health audit of organizations

on:
  workflow_call:
    inputs:
      owner:
        description: The users and organizations to audit, separated by commas or lines. The default is the caller's owner.
        type: string
        default: ''
      shards:
        description: Into how many jobs each owner's repositories are split.
        type: number
        default: 1
      app-client-id:
        description: The client id of a GitHub App that every owner has installed. Each job gets a token for its own owner.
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
      topic:
        description: Only repositories that have one of these topics.
        type: string
        default: ''
      property:
        description: Only repositories with these custom properties, as `NAME=VALUE`.
        type: string
        default: ''
      team:
        description: Only repositories that one of these teams has access to. It implies `read-teams`.
        type: string
        default: ''
      read-teams:
        description: Asks the App for the organization's Members, which a policy with `teams` needs.
        type: boolean
        default: false
      read-organization:
        description: Asks the App for the organization's Administration, which the `organization/` rules need.
        type: boolean
        default: false
      read-properties:
        description: Asks the App for the organization's Custom properties, to learn who may edit them.
        type: boolean
        default: false
      visibility:
        description: Only repositories that are `public`, `internal` or `private`; several may be given.
        type: string
        default: ''
      forks:
        description: Audits forks too.
        type: boolean
        default: false
      deep:
        description: Lists every path of each repository, and runs the rules that need that.
        type: boolean
        default: false
      mode:
        description: '`audit`, or `weekly` for only what regressed or recovered since the previous report.'
        type: string
        default: audit
      fail-on:
        description: 'The least severity that fails the run: `error`, `warning`, `info` or `never`. A partial report always does.'
        type: string
        default: never
      issue:
        description: 'Keeps the report in a tracking issue of the calling repository, which must grant `issues: write`.'
        type: boolean
        default: false
      repository-issues:
        description: 'Keeps an issue for the code owners in each repository that has findings. The App or token needs `issues: write`.'
        type: boolean
        default: false
      limit:
        description: With `repository-issues`, each job writes to at most this many repositories. 0 is no limit.
        type: number
        default: 0
      badges:
        description: Uploads a score badge for each repository, as an artifact whose name ends in `.badges`.
        type: boolean
        default: false
      show-private:
        description: Shows private repositories even though the calling repository is public.
        type: boolean
        default: false
      artifact:
        description: The name of the report's artifact. If a repository runs several audits, each needs another name.
        type: string
        default: health-report
      runs-on:
        description: The runner label.
        type: string
        default: ubuntu-latest
    secrets:
      app-private-key:
        description: The private key of the App.
        required: false
      token:
        description: Reads the repositories when there is no App. With neither, only public ones and the caller are seen.
        required: false
      source-token:
        description: Reads private repositories that a policy extends.
        required: false
    outputs:
      result:
        description: '`passed`, `failed`, or `error` when the report is partial or could not be made.'
        value: ${{ jobs.report.outputs.result }}
      score:
        description: The average score, from 0 to 100.
        value: ${{ jobs.report.outputs.score }}
      repositories:
        description: The number of repositories in the report.
        value: ${{ jobs.report.outputs.repositories }}
      not-read:
        description: The number of repositories, shards and owners that could not be read.
        value: ${{ jobs.report.outputs.not-read }}
      digest:
        description: A few lines of Markdown for a chat.
        value: ${{ jobs.report.outputs.digest }}

jobs:
  plan:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 5
    permissions:
      actions: read
      contents: read
    outputs:
      matrix: ${{ steps.plan.outputs.matrix }}
      previous-run: ${{ steps.plan.outputs.previous-run }}
    steps:
      - id: plan
        uses: $/actions/audit-plan
        with:
          owner: ${{ inputs.owner || github.repository_owner }}
          shards: ${{ inputs.shards }}
          artifact: ${{ inputs.artifact }}

  read:
    name: read ${{ matrix.owner }} ${{ matrix.shard }}
    needs: plan
    runs-on: ${{ inputs.runs-on }}
    # An App's token ends after an hour, and the job then needs time to save what it has.
    timeout-minutes: 90
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: app
        name: Act as the App
        if: inputs.app-client-id != ''
        uses: actions/create-github-app-token@bcd2ba49218906704ab6c1aa796996da409d3eb1 # v3.2.0
        with:
          client-id: ${{ inputs.app-client-id }}
          private-key: ${{ secrets.app-private-key }}
          owner: ${{ matrix.owner }} # zizmor: ignore[github-app] It works across the repositories.
          permission-administration: read
          permission-checks: read
          permission-contents: read
          permission-discussions: read
          permission-issues: ${{ inputs.repository-issues && 'write' || 'read' }}
          permission-members: ${{ (inputs.read-teams || inputs.team != '') && 'read' || '' }}
          permission-organization-administration: ${{ inputs.read-organization && 'read' || '' }}
          permission-organization-custom-properties: ${{ inputs.read-properties && 'read' || '' }}
          permission-pull-requests: read
          permission-statuses: read
          permission-vulnerability-alerts: read
      - id: audit
        name: Health audit
        uses: $/actions/health-audit
        with:
          owner: ${{ matrix.owner }}
          shard: ${{ matrix.shard }}
          include: ${{ inputs.include }}
          exclude: ${{ inputs.exclude }}
          topic: ${{ inputs.topic }}
          property: ${{ inputs.property }}
          team: ${{ inputs.team }}
          visibility: ${{ inputs.visibility }}
          forks: ${{ inputs.forks }}
          deep: ${{ inputs.deep }}
          mode: ${{ inputs.repository-issues && 'remediate' || 'audit' }}
          only: ${{ inputs.repository-issues && 'issues' || '' }}
          apply: ${{ inputs.repository-issues }}
          limit: ${{ inputs.repository-issues && inputs.limit || '' }}
          show-private: ${{ inputs.show-private }}
          fail-on: never
          token: ${{ steps.app.outputs.token || secrets.token || github.token }}
          source-token: ${{ secrets.source-token }}
          report-file: ${{ runner.temp }}/${{ matrix.key }}.json
      - if: ${{ !cancelled() && steps.audit.outputs.report-file != '' }}
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: ${{ inputs.artifact }}.shard.${{ matrix.key }}
          path: ${{ steps.audit.outputs.report-file }}
          retention-days: 7
          overwrite: true

  # It names no permissions and so has the caller's: asking for `issues: write` would stop callers that want no issue.
  report:
    needs: [plan, read]
    if: ${{ !cancelled() && needs.plan.result == 'success' }}
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 15
    outputs:
      result: ${{ steps.merge.outputs.result }}
      score: ${{ steps.merge.outputs.score }}
      repositories: ${{ steps.merge.outputs.repositories }}
      not-read: ${{ steps.merge.outputs.not-read }}
      digest: ${{ steps.merge.outputs.digest }}
    steps:
      - name: Download the shards
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          pattern: ${{ inputs.artifact }}.shard.*
          merge-multiple: true
          path: ${{ runner.temp }}/shards
      - id: previous
        name: Download the previous report
        if: needs.plan.outputs.previous-run != ''
        continue-on-error: true
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: ${{ inputs.artifact }}
          run-id: ${{ needs.plan.outputs.previous-run }}
          github-token: ${{ github.token }}
          path: ${{ runner.temp }}/previous
      - id: merge
        name: Report
        uses: $/actions/health-audit
        with:
          merge: ${{ runner.temp }}/shards
          owner: ${{ inputs.owner || github.repository_owner }}
          previous: ${{ steps.previous.outcome == 'success' && format('{0}/previous/report.json', runner.temp) || '' }}
          mode: ${{ inputs.mode }}
          fail-on: ${{ inputs.fail-on }}
          issue: ${{ inputs.issue && github.repository || '' }}
          show-private: ${{ inputs.show-private }}
          report-file: ${{ runner.temp }}/report/report.json
          csv-file: ${{ runner.temp }}/report/findings.csv
          html-file: ${{ runner.temp }}/report/dashboard.html
          badge-folder: ${{ inputs.badges && format('{0}/badges', runner.temp) || '' }}
      # Under another name, a partial report is never taken for the previous one.
      - if: ${{ !cancelled() && steps.merge.outputs.report-file != '' }}
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: ${{ inputs.artifact }}${{ steps.merge.outputs.result == 'error' && '.partial' || '' }}
          path: ${{ runner.temp }}/report
          overwrite: true
      - if: ${{ !cancelled() && inputs.badges && steps.merge.outputs.report-file != '' }}
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: ${{ inputs.artifact }}.badges
          path: ${{ runner.temp }}/badges
          # A repository may be called .github.
          include-hidden-files: true
          overwrite: true
