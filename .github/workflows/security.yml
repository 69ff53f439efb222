name: Security

on:
  workflow_call:
    inputs:
      codeql:
        description: Runs CodeQL. Switch it off where GitHub's default setup is on, as the two exclude each other.
        type: boolean
        default: true
      languages:
        description: CodeQL's languages, split by commas or lines. By default, those that are detected.
        type: string
        default: ''
      queries:
        description: Further CodeQL queries, such as `security-extended`.
        type: string
        default: ''
      gitleaks:
        description: Runs Gitleaks.
        type: boolean
        default: true
      trufflehog:
        description: Runs TruffleHog, which fails only for a secret that it could verify. It needs Docker.
        type: boolean
        default: true
      dependency-review:
        description: Reviews the dependencies that a pull request adds.
        type: boolean
        default: true
      fail-on-severity:
        description: 'The least severity of an advisory that fails the review: `low`, `moderate`, `high` or `critical`.'
        type: string
        default: high
      sarif:
        description: Uploads the findings of `governance check` to code scanning.
        type: boolean
        default: true
      runs-on:
        description: The runner label. Swift is always analyzed on `macos-latest`.
        type: string
        default: ubuntu-latest
    secrets:
      gitleaks-license:
        description: Not used. Gitleaks runs without a key.
        required: false
      source-token:
        description: Reads private repositories that the policy extends.
        required: false
    outputs:
      scans:
        description: The scans that were started, as a JSON list of the names of their inputs.
        value: ${{ jobs.plan.outputs.scans }}
      result:
        description: '`success` or `failure`.'
        value: ${{ jobs.ci-passed.outputs.result }}

permissions:
  contents: read

jobs:
  plan:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 5
    permissions:
      contents: read
      security-events: read
    outputs:
      scans: ${{ steps.plan.outputs.scans }}
      matrix: ${{ steps.plan.outputs.matrix }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: plan
        uses: $/actions/security-plan
        with:
          codeql: ${{ inputs.codeql }}
          languages: ${{ inputs.languages }}
          gitleaks: ${{ inputs.gitleaks }}
          trufflehog: ${{ inputs.trufflehog }}
          dependency-review: ${{ inputs.dependency-review }}
          sarif: ${{ inputs.sarif }}

  codeql:
    needs: plan
    if: contains(fromJSON(needs.plan.outputs.scans), 'codeql')
    runs-on: ${{ matrix.language == 'swift' && 'macos-latest' || inputs.runs-on }}
    timeout-minutes: 120
    permissions:
      actions: read
      contents: read
      security-events: write
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: github/codeql-action/init@ff2f1c621b7f889edc0d3c761ac2e6a3f8cdb0dd # v4.37.7
        with:
          languages: ${{ matrix.language }}
          build-mode: ${{ matrix.build-mode }}
          queries: ${{ inputs.queries }}
      - uses: github/codeql-action/analyze@ff2f1c621b7f889edc0d3c761ac2e6a3f8cdb0dd # v4.37.7
        with:
          category: /language:${{ matrix.language }}

  gitleaks:
    needs: plan
    if: contains(fromJSON(needs.plan.outputs.scans), 'gitleaks')
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 30
    env:
      VERSION: v8.30.1
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          fetch-depth: 0
      # Not Gitleaks' action, which reads only the first 30 commits of a pull request and asks for a licence key.
      - id: cache
        uses: actions/cache/restore@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: ${{ runner.temp }}/gitleaks
          key: governance-gitleaks-${{ env.VERSION }}-${{ runner.os }}-${{ runner.arch }}
      - if: steps.cache.outputs.cache-hit != 'true'
        uses: actions/setup-go@b7ad1dad31e06c5925ef5d2fc7ad053ef454303e # v7.0.0
        with:
          go-version: stable
          cache: false
      - if: steps.cache.outputs.cache-hit != 'true'
        name: Build Gitleaks
        shell: bash
        working-directory: ${{ runner.temp }}
        # Without cgo, it also runs on a runner with another C library.
        run: CGO_ENABLED=0 GOBIN=$RUNNER_TEMP/gitleaks go install "github.com/zricethezav/gitleaks/v8@$VERSION"
      # Before the scan: actions/cache itself saves nothing once a step has failed.
      - if: steps.cache.outputs.cache-hit != 'true' && steps.cache.outputs.cache-primary-key
        uses: actions/cache/save@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: ${{ runner.temp }}/gitleaks
          key: ${{ steps.cache.outputs.cache-primary-key }}
      - id: scan
        name: Scan the commits
        shell: bash
        env:
          BASE: ${{ github.event.pull_request.base.sha || github.event.merge_group.base_sha || github.event.before }}
          TIP: ${{ github.event.pull_request.head.sha || github.sha }}
          DEFAULT_BRANCH: ${{ github.event.repository.default_branch }}
        run: |
          if [ -z "$BASE" ]; then
            commits=--all
          elif git cat-file -e "$BASE^{commit}" 2>/dev/null; then
            commits=$BASE..$TIP
          elif [ "$GITHUB_REF" != "refs/heads/$DEFAULT_BRANCH" ]; then
            # A new branch, or a force push, has no earlier commit here.
            commits=origin/$DEFAULT_BRANCH..$TIP
          else
            commits=$TIP
          fi
          # Gitleaks would pass if git refused the range.
          count=$(git rev-list --count "$commits" --)
          if "$RUNNER_TEMP/gitleaks/gitleaks" git --log-opts="$commits" --redact --verbose --no-banner \
            --report-format=sarif --report-path="$RUNNER_TEMP/results.sarif"; then
            echo "Gitleaks found no secret. Commits read: $count." >>"$GITHUB_STEP_SUMMARY"
          else
            echo '::error title=Gitleaks::It found a secret, or could not scan. The log says which.'
            echo "Gitleaks did not pass. Its log has the file, commit and fingerprint of each secret." >>"$GITHUB_STEP_SUMMARY"
            exit 1
          fi
      - if: ${{ !cancelled() && steps.scan.outcome != 'skipped' }}
        # A full store of artifacts says nothing about secrets.
        continue-on-error: true
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: gitleaks-results.sarif
          path: ${{ runner.temp }}/results.sarif
          overwrite: true

  trufflehog:
    needs: plan
    if: contains(fromJSON(needs.plan.outputs.scans), 'trufflehog')
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          fetch-depth: 0
      - uses: trufflesecurity/trufflehog@bcfcf73aaf4759d4dadc2783177c245a02792318 # v3.97.0
        with:
          # Without it, the pinned action would run the image `latest`.
          version: 3.97.0
          # It finds the commits of other events by itself.
          base: ${{ github.event.merge_group.base_sha }}
          head: ${{ github.event.merge_group.head_sha }}
          extra_args: --results=verified

  dependency-review:
    needs: plan
    if: contains(fromJSON(needs.plan.outputs.scans), 'dependency-review')
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/dependency-review-action@a1d282b36b6f3519aa1f3fc636f609c47dddb294 # v5.0.0
        with:
          fail-on-severity: ${{ inputs.fail-on-severity }}

  # With `base: none`, code scanning sees every finding and works out for itself which are new. qa.yml is the gate.
  sarif:
    needs: plan
    if: contains(fromJSON(needs.plan.outputs.scans), 'sarif')
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 15
    permissions:
      actions: read
      contents: read
      security-events: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Health audit
        uses: $/actions/health-audit
        with:
          base: none
          fail-on: never
          sarif-file: ${{ runner.temp }}/health.sarif
          source-token: ${{ secrets.source-token }}
      - name: Conventions check
        uses: $/actions/conventions-check
        with:
          base: none
          fail-on: never
          sarif-file: ${{ runner.temp }}/conventions.sarif
          source-token: ${{ secrets.source-token }}
      - uses: github/codeql-action/upload-sarif@ff2f1c621b7f889edc0d3c761ac2e6a3f8cdb0dd # v4.37.7
        with:
          sarif_file: ${{ runner.temp }}/health.sarif
          category: governance-health
      - uses: github/codeql-action/upload-sarif@ff2f1c621b7f889edc0d3c761ac2e6a3f8cdb0dd # v4.37.7
        with:
          sarif_file: ${{ runner.temp }}/conventions.sarif
          category: governance-conventions

  ci-passed:
    if: always()
    needs: [plan, codeql, gitleaks, trufflehog, dependency-review, sarif]
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 5
    outputs:
      result: ${{ steps.gate.outputs.result }}
    steps:
      - id: gate
        uses: $/actions/ci-passed
        with:
          jobs: ${{ toJSON(needs) }}
          allowed-skips: >-
            ${{ !contains(needs.plan.outputs.scans, 'codeql') && 'codeql' || '' }},
            ${{ !contains(needs.plan.outputs.scans, 'gitleaks') && 'gitleaks' || '' }},
            ${{ !contains(needs.plan.outputs.scans, 'trufflehog') && 'trufflehog' || '' }},
            ${{ !contains(needs.plan.outputs.scans, 'dependency-review') && 'dependency-review' || '' }},
            ${{ !contains(needs.plan.outputs.scans, 'sarif') && 'sarif' || '' }}
