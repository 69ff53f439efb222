name: Repair of organizations

on:
  workflow_call:
    inputs:
      apply:
        description: Makes the repairs. Without it they are only shown.
        type: boolean
        default: false
      only:
        description: 'The kinds of repair to make: `files`, `fixes`, `labels`, `rulesets`, `settings` or `issues`, and any rules that narrow them. The default is what the policy asks for.'
        type: string
        default: ''
      limit:
        description: Changes at most this many repositories of each owner, lowest tier first. 0 is no limit.
        type: number
        default: 0
      deep:
        description: Lists every path of each repository, for the fixes that need that.
        type: boolean
        default: false
      owner:
        description: The users and organizations to repair, separated by commas or lines. The default is the caller's owner.
        type: string
        default: ''
      app-client-id:
        description: The client id of a GitHub App that every owner has installed. Each job gets a token for its own owner.
        type: string
        default: ''
      team-reviewers:
        description: Also asks the App to read the organization's members, without which no team can be a reviewer.
        type: boolean
        default: false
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
      read-properties:
        description: Asks the App for the organization's Custom properties, to learn who may edit them.
        type: boolean
        default: false
      visibility:
        description: Only repositories that are `public`, `internal` or `private`; several may be given.
        type: string
        default: ''
      show-private:
        description: Shows private repositories even though the calling repository is public.
        type: boolean
        default: false
      runs-on:
        description: The runner label.
        type: string
        default: ubuntu-latest
    secrets:
      app-private-key:
        description: The private key of the App.
        required: false
      token:
        description: Reads and writes the repositories when there is no App. With neither, public ones can be previewed.
        required: false
      source-token:
        description: Reads private repositories that a policy extends.
        required: false

permissions:
  contents: read

jobs:
  plan:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 5
    outputs:
      matrix: ${{ steps.plan.outputs.matrix }}
    steps:
      - id: plan
        uses: $/actions/audit-plan
        with:
          owner: ${{ inputs.owner || github.repository_owner }}

  # There are no shards: an owner's jobs would share one limit on writes, and one set of rulesets.
  repair:
    name: repair ${{ matrix.owner }}
    needs: plan
    runs-on: ${{ inputs.runs-on }}
    # An App's token ends after an hour. The job then reports what is left, and the next run goes on.
    timeout-minutes: 360
    env:
      # A rule stands for the kind that repairs it.
      FILES: ${{ inputs.only == '' || contains(inputs.only, 'files') || contains(inputs.only, 'fixes') || (contains(inputs.only, '/') && !contains(inputs.only, 'settings') && !contains(inputs.only, 'security/')) }}
      LABELS: ${{ inputs.only == '' || contains(inputs.only, 'labels') }}
      RULESETS: ${{ inputs.only == '' || contains(inputs.only, 'rulesets') }}
      SETTINGS: ${{ inputs.only == '' || contains(inputs.only, 'settings') || contains(inputs.only, 'security/') }}
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      # Issues take this, and GitHub may want it to create a label. An App that lacks it goes on without.
      - id: issues
        name: See whether the App may write issues
        if: inputs.app-client-id != '' && inputs.apply && (env.LABELS == 'true' || contains(inputs.only, 'issues'))
        continue-on-error: true
        uses: actions/create-github-app-token@bcd2ba49218906704ab6c1aa796996da409d3eb1 # v3.2.0
        with:
          client-id: ${{ inputs.app-client-id }}
          private-key: ${{ secrets.app-private-key }}
          owner: ${{ matrix.owner }} # zizmor: ignore[github-app] It works across the repositories.
          permission-issues: write
      - id: read-issues
        name: See whether the App may read issues
        if: inputs.app-client-id != '' && steps.issues.outcome != 'success'
        continue-on-error: true
        uses: actions/create-github-app-token@bcd2ba49218906704ab6c1aa796996da409d3eb1 # v3.2.0
        with:
          client-id: ${{ inputs.app-client-id }}
          private-key: ${{ secrets.app-private-key }}
          owner: ${{ matrix.owner }} # zizmor: ignore[github-app] It works across the repositories.
          permission-issues: read
      # Even reading an organization's rulesets takes the right to write. A user has none, and an App may lack it.
      - id: organization
        name: Act as the App, with the organization's rulesets
        if: inputs.app-client-id != '' && env.RULESETS == 'true'
        continue-on-error: true
        uses: actions/create-github-app-token@bcd2ba49218906704ab6c1aa796996da409d3eb1 # v3.2.0
        with:
          client-id: ${{ inputs.app-client-id }}
          private-key: ${{ secrets.app-private-key }}
          owner: ${{ matrix.owner }} # zizmor: ignore[github-app] It works across the repositories.
          permission-administration: ${{ inputs.apply && (env.RULESETS == 'true' || env.SETTINGS == 'true') && 'write' || 'read' }}
          permission-checks: read
          permission-contents: ${{ inputs.apply && env.FILES == 'true' && 'write' || 'read' }}
          permission-discussions: read
          permission-issues: ${{ steps.issues.outcome == 'success' && 'write' || steps.read-issues.outcome == 'success' && 'read' || '' }}
          permission-members: ${{ (inputs.team-reviewers || inputs.read-teams || inputs.team != '') && 'read' || '' }}
          permission-organization-custom-properties: ${{ inputs.read-properties && 'read' || '' }}
          permission-pull-requests: ${{ inputs.apply && (env.FILES == 'true' || env.LABELS == 'true') && 'write' || 'read' }}
          permission-statuses: read
          permission-vulnerability-alerts: read
          permission-workflows: ${{ inputs.apply && env.FILES == 'true' && 'write' || '' }}
          permission-organization-administration: write
      - id: app
        name: Act as the App
        if: inputs.app-client-id != '' && steps.organization.outcome != 'success'
        uses: actions/create-github-app-token@bcd2ba49218906704ab6c1aa796996da409d3eb1 # v3.2.0
        with:
          client-id: ${{ inputs.app-client-id }}
          private-key: ${{ secrets.app-private-key }}
          owner: ${{ matrix.owner }} # zizmor: ignore[github-app] It works across the repositories.
          permission-administration: ${{ inputs.apply && (env.RULESETS == 'true' || env.SETTINGS == 'true') && 'write' || 'read' }}
          permission-checks: read
          permission-contents: ${{ inputs.apply && env.FILES == 'true' && 'write' || 'read' }}
          permission-discussions: read
          permission-issues: ${{ steps.issues.outcome == 'success' && 'write' || steps.read-issues.outcome == 'success' && 'read' || '' }}
          permission-members: ${{ (inputs.team-reviewers || inputs.read-teams || inputs.team != '') && 'read' || '' }}
          permission-organization-custom-properties: ${{ inputs.read-properties && 'read' || '' }}
          permission-pull-requests: ${{ inputs.apply && (env.FILES == 'true' || env.LABELS == 'true') && 'write' || 'read' }}
          permission-statuses: read
          permission-vulnerability-alerts: read
          permission-workflows: ${{ inputs.apply && env.FILES == 'true' && 'write' || '' }}
      - id: repair
        name: Repair
        uses: $/actions/health-audit
        with:
          mode: remediate
          apply: ${{ inputs.apply }}
          only: ${{ inputs.only }}
          limit: ${{ inputs.limit || '' }}
          deep: ${{ inputs.deep }}
          owner: ${{ matrix.owner }}
          include: ${{ inputs.include }}
          exclude: ${{ inputs.exclude }}
          topic: ${{ inputs.topic }}
          property: ${{ inputs.property }}
          team: ${{ inputs.team }}
          visibility: ${{ inputs.visibility }}
          show-private: ${{ inputs.show-private }}
          fail-on: never
          token: ${{ steps.organization.outputs.token || steps.app.outputs.token || secrets.token || github.token }}
          source-token: ${{ secrets.source-token }}
      - if: ${{ !cancelled() && steps.repair.outputs.report-file != '' }}
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: repair-report.${{ matrix.key }}
          path: ${{ steps.repair.outputs.report-file }}
          overwrite: true
