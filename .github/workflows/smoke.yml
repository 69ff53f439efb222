# Runs qa.yml and every action, and writes nothing but one small artifact and qa's caches. See docs/guides/smoke.md.
name: Smoke test

on:
  workflow_dispatch:
    inputs:
      failures:
        description: Also see how GitHub reports a failing matrix and a timeout. That turns the run red; the job `smoke` has the verdict.
        type: boolean
        default: false
      runs-on:
        description: The runner label.
        type: string
        default: ubuntu-latest
  workflow_call:
    inputs:
      failures:
        description: Also see how GitHub reports a failing matrix and a timeout. That turns the run red; the job `smoke` has the verdict.
        type: boolean
        default: false
      runs-on:
        description: The runner label.
        type: string
        default: ubuntu-latest
    secrets:
      GOVERNANCE_APP_PRIVATE_KEY:
        description: The key of the App that the variable `GOVERNANCE_APP_CLIENT_ID` names. Without it, GITHUB_TOKEN is used.
        required: false
      GOVERNANCE_SOURCE_TOKEN:
        description: Reads private repositories that the policy extends.
        required: false

permissions: {}

jobs:
  names:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 5
    strategy:
      matrix:
        word: [one]
        number: [1]
    steps:
      - run: echo 'Only the name of this job matters.'

  failing-matrix:
    if: inputs.failures
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 5
    strategy:
      fail-fast: false
      matrix:
        code: [1, 0]
    steps:
      - name: Fail on purpose
        shell: bash
        env:
          CODE: ${{ matrix.code }}
        run: exit "$CODE"

  timeout:
    if: inputs.failures
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 1
    steps:
      - name: Run out of time on purpose
        run: sleep 300

  # Not named `qa`: its check would then stand in for the required "qa / ci-passed".
  qa-workflow:
    permissions:
      contents: read
    uses: ./.github/workflows/qa.yml
    with:
      fail-on: never
      tier: minimal
      runs-on: ${{ inputs.runs-on }}
    secrets:
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}

  smoke:
    needs: [names, failing-matrix, timeout, qa-workflow]
    if: always()
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 30
    permissions:
      actions: read
      checks: read
      contents: read
      issues: read
      pull-requests: read
      security-events: read
      statuses: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: app
        name: Act as the App
        if: vars.GOVERNANCE_APP_CLIENT_ID != ''
        continue-on-error: true
        uses: actions/create-github-app-token@bcd2ba49218906704ab6c1aa796996da409d3eb1 # v3.2.0
        with:
          client-id: ${{ vars.GOVERNANCE_APP_CLIENT_ID }}
          private-key: ${{ secrets.GOVERNANCE_APP_PRIVATE_KEY }}
      - id: health-audit
        continue-on-error: true
        uses: $/actions/health-audit
        with:
          fail-on: never
          source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
      - id: health-audit-over-the-api
        continue-on-error: true
        uses: $/actions/health-audit
        with:
          repo: ${{ github.repository }}
          cache: false
          fail-on: never
          token: ${{ steps.app.outputs.token || github.token }}
          source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
      - id: conventions-check
        continue-on-error: true
        uses: $/actions/conventions-check
        with:
          fail-on: never
          source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
      - id: conventions-fix
        continue-on-error: true
        uses: $/actions/conventions-check
        with:
          mode: fix
          dry-run: true
          source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
      - id: access-audit
        continue-on-error: true
        uses: $/actions/access-audit
        with:
          cache: false
          fail-on: never
          token: ${{ steps.app.outputs.token || github.token }}
          source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
      - id: audit-plan
        continue-on-error: true
        uses: $/actions/audit-plan
        with:
          owner: ${{ github.repository_owner }}
          artifact: health-report
      - id: security-plan
        continue-on-error: true
        uses: $/actions/security-plan
      - id: hygiene
        continue-on-error: true
        uses: $/actions/hygiene
        with:
          fail-on: never
          source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
      - id: qa
        continue-on-error: true
        uses: $/actions/qa
        with:
          mode: plan
          source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
      - id: ci-passed
        continue-on-error: true
        uses: $/actions/ci-passed
        with:
          jobs: ${{ toJSON(needs) }}
          allowed-failures: failing-matrix, timeout, qa-workflow
      - name: Make a scratch repository that takes this one as its template
        shell: bash
        run: |
          git init --quiet --initial-branch=main "$RUNNER_TEMP/scratch"
          mkdir "$RUNNER_TEMP/scratch/.github"
          printf 'sync:\n  - { repository: "%s", ref: "%s", include: [README.md, .editorconfig] }\n' \
            "$GITHUB_REPOSITORY" "$GITHUB_SHA" >"$RUNNER_TEMP/scratch/.github/governance.yml"
      - id: template-sync
        continue-on-error: true
        uses: $/actions/template-sync
        with:
          path: ${{ runner.temp }}/scratch
          mode: work-tree
          dry-run: true
          source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
      - name: Make a file for an artifact
        shell: bash
        run: echo "$GITHUB_SHA" >"$RUNNER_TEMP/smoke.txt"
      - id: upload-artifact
        continue-on-error: true
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: governance-smoke
          path: ${{ runner.temp }}/smoke.txt
          if-no-files-found: error
          retention-days: 1
          overwrite: true
      - id: download-artifact
        continue-on-error: true
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: governance-smoke
          path: ${{ runner.temp }}/downloaded
      - id: artifact-is-whole
        continue-on-error: true
        shell: bash
        run: cmp "$RUNNER_TEMP/smoke.txt" "$RUNNER_TEMP/downloaded/smoke.txt"
      - name: Report
        if: ${{ !cancelled() }}
        uses: $/actions/smoke-report
        with:
          steps: ${{ toJSON(steps) }}
          needs: ${{ toJSON(needs) }}
