name: QA

on:
  workflow_call:
    inputs:
      fail-on:
        description: 'The least severity that fails the check: `error`, `warning`, `info` or `never`.'
        type: string
        default: error
      base:
        description: A ref whose findings do not count. `auto` is the base of the pull request or merge group, the commit before a push, or for a new branch or tag the default branch; `none` judges the whole tree.
        type: string
        default: auto
      runs-on:
        description: The runner's label, or several as a JSON list, such as `["self-hosted", "linux"]`.
        type: string
        default: ubuntu-latest
      tier:
        description: '`minimal` is lint, types and tests on one machine. `standard` is every gate, on the versions and systems that the repository tests. `full` gives each gate a job, adds the versions between, and requires Windows and macOS.'
        type: string
        default: standard
      full-os-matrix:
        description: Also try `types` and `tests` on Windows and macOS, where nothing requires them. Those jobs only warn.
        type: boolean
        default: false
      min-version:
        description: The lowest runtime version, as `22` or `node=22, python=3.12`. By default the lowest that the repository tests.
        type: string
        default: ''
      max-version:
        description: The highest runtime version. The gates that run only once use it too.
        type: string
        default: ''
      prerelease:
        description: Also run the tests on the runtime's next release. That job is never required.
        type: boolean
        default: false
      run-package-check:
        description: Run the `package` gate.
        type: boolean
        default: true
      coverage-badge:
        description: Set the output `coverage-badge`.
        type: boolean
        default: false
      working-directory:
        description: The folder of the project whose gates run. The policy job always checks the whole repository.
        type: string
        default: .
      needs:
        description: The calling job's `toJSON(needs)`. `ci-passed` then also fails unless those jobs passed; on a push they may be skipped.
        type: string
        default: ''
    secrets:
      source-token:
        description: Reads private repositories that the policy extends.
        required: false
      env:
        description: Lines of `NAME=value` for private registries and tests. Setup and the gates get them as variables, and each value is masked.
        required: false
    outputs:
      result:
        description: '`success` or `failure`.'
        value: ${{ jobs.ci-passed.outputs.result }}
      coverage-badge:
        description: The text of an SVG badge with the coverage of the first `tests` job, if the input asks for it.
        value: ${{ jobs.tests.outputs.badge }}

# Any more would stop callers that grant less, and pull requests from forks get no more.
permissions:
  contents: read

jobs:
  policy:
    runs-on: &usual-runner ${{ startsWith(inputs.runs-on, '[') && fromJSON(inputs.runs-on) || inputs.runs-on }}
    timeout-minutes: 10
    steps:
      - id: checkout
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Health audit
        uses: $/actions/health-audit
        with:
          fail-on: ${{ inputs.fail-on }}
          base: ${{ inputs.base }}
          source-token: ${{ secrets.source-token }}
      - name: Conventions check
        if: ${{ !cancelled() && steps.checkout.outcome == 'success' }}
        uses: $/actions/conventions-check
        with:
          fail-on: ${{ inputs.fail-on }}
          base: ${{ inputs.base }}
          source-token: ${{ secrets.source-token }}

  # Reads the policy for the jobs below, so that no job that runs the repository's code is given source-token.
  plan:
    runs-on: *usual-runner
    timeout-minutes: 10
    outputs:
      jobs: ${{ steps.plan.outputs.jobs }}
      legs: ${{ steps.plan.outputs.legs }}
      skipped: ${{ steps.plan.outputs.skipped }}
      settings: ${{ steps.plan.outputs.settings }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: plan
        uses: $/actions/qa
        with:
          mode: plan
          path: ${{ inputs.working-directory }}
          skip: ${{ !inputs.run-package-check && 'package' || '' }}
          tier: ${{ inputs.tier }}
          runs-on: ${{ inputs.runs-on }}
          full-os-matrix: ${{ inputs.full-os-matrix || '' }}
          min-version: ${{ inputs.min-version }}
          max-version: ${{ inputs.max-version }}
          prerelease: ${{ inputs.prerelease }}
          needs: ${{ inputs.needs }}
          base: ${{ inputs.base }}
          source-token: ${{ secrets.source-token }}

  # Runs all gates, unless the policy or the tier gives each its own job. A matrix holds only the name of each leg,
  # which GitHub adds to the name of the check.
  tests:
    needs: plan
    if: fromJSON(needs.plan.outputs.jobs).tests
    strategy:
      fail-fast: false
      matrix:
        leg: ${{ fromJSON(needs.plan.outputs.jobs).tests }}
    runs-on: &leg-runner ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].runner }}
    # A service without an image is not started.
    services: &leg-services
      service-1:
        image: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].containers[0].image }}
        options: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].containers[0].options }}
      service-2:
        image: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].containers[1].image }}
        options: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].containers[1].options }}
      service-3:
        image: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].containers[2].image }}
        options: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].containers[2].options }}
      service-4:
        image: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].containers[3].image }}
        options: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].containers[3].options }}
      service-5:
        image: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].containers[4].image }}
        options: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].containers[4].options }}
      service-6:
        image: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].containers[5].image }}
        options: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].containers[5].options }}
    timeout-minutes: &leg-minutes ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].minutes }}
    outputs:
      badge: ${{ inputs.coverage-badge && strategy.job-index == 0 && steps.gates.outputs.coverage-badge || '' }}
    env: &gate-env
      LEG: ${{ toJSON(fromJSON(needs.plan.outputs.legs)[matrix.leg]) }}
    steps: &gate-steps
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          submodules: ${{ fromJSON(env.LEG).checkout.submodules }}
          lfs: ${{ fromJSON(env.LEG).checkout.lfs }}
          fetch-depth: ${{ fromJSON(env.LEG).checkout.depth }}
      - if: fromJSON(env.LEG).install.node
        uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: ${{ fromJSON(env.LEG).install.node }}
          package-manager-cache: false
      - if: fromJSON(env.LEG).install.python
        uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
        with:
          python-version: ${{ fromJSON(env.LEG).install.python }}
          allow-prereleases: true
      # The qa action installs uv, which would otherwise follow .python-version.
      - if: fromJSON(env.LEG).install.uv
        name: Keep uv to that Python
        shell: bash
        env:
          VERSION: ${{ fromJSON(env.LEG).install.uv }}
        run: echo "UV_PYTHON=$VERSION" >>"$GITHUB_ENV"
      - if: fromJSON(env.LEG).install.go
        uses: actions/setup-go@b7ad1dad31e06c5925ef5d2fc7ad053ef454303e # v7.0.0
        with:
          go-version: ${{ fromJSON(env.LEG).install.go }}
          cache-dependency-path: '**/go.mod'
      - if: fromJSON(env.LEG).install.dotnet
        uses: actions/setup-dotnet@a98b56852c35b8e3190ac28c8c2271da59106c68 # v6.0.0
        with:
          dotnet-version: ${{ fromJSON(env.LEG).install.dotnet }}
      - if: fromJSON(env.LEG).install.java
        uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
        with:
          distribution: temurin
          java-version: ${{ fromJSON(env.LEG).install.java }}
      # GitHub holds every action of a workflow, and of its `$/` actions, to the organization's allow-list, whatever
      # the `if` says. Those of a `./` action are checked only when it runs, so other owners' actions are kept in these.
      - if: >-
          fromJSON(env.LEG).install.php || fromJSON(env.LEG).install.ruby ||
          fromJSON(env.LEG).install.rust || fromJSON(env.LEG).install.terraform
        name: Unpack the installers
        uses: $/actions/qa
        with:
          mode: installers
      - if: fromJSON(env.LEG).install.php
        uses: ./.git/governance-installers/php
        with:
          version: ${{ fromJSON(env.LEG).install.php }}
      - if: fromJSON(env.LEG).install.ruby
        uses: ./.git/governance-installers/ruby
        with:
          version: ${{ fromJSON(env.LEG).install.ruby }}
      - if: fromJSON(env.LEG).install.rust
        uses: ./.git/governance-installers/rust
        with:
          version: ${{ fromJSON(env.LEG).install.rust }}
          components: rustfmt, clippy
      - if: fromJSON(env.LEG).install.terraform
        uses: ./.git/governance-installers/terraform
        with:
          version: ${{ fromJSON(env.LEG).install.terraform }}
      - id: gates
        name: Run the gates
        uses: $/actions/qa
        with:
          leg: ${{ env.LEG }}
          only: ${{ fromJSON(env.LEG).only || github.job }}
          advisory: ${{ fromJSON(env.LEG).advisory }}
          path: ${{ inputs.working-directory }}
          base: ${{ github.job == 'tests' && inputs.base || 'none' }}
          settings: ${{ needs.plan.outputs.settings }}
          env: ${{ secrets.env }}

  lint:
    needs: plan
    if: fromJSON(needs.plan.outputs.jobs).lint
    strategy:
      fail-fast: false
      matrix:
        leg: ${{ fromJSON(needs.plan.outputs.jobs).lint }}
    runs-on: *leg-runner
    services: *leg-services
    timeout-minutes: *leg-minutes
    env: *gate-env
    steps: *gate-steps

  types:
    needs: plan
    if: fromJSON(needs.plan.outputs.jobs).types
    strategy:
      fail-fast: false
      matrix:
        leg: ${{ fromJSON(needs.plan.outputs.jobs).types }}
    runs-on: *leg-runner
    services: *leg-services
    timeout-minutes: *leg-minutes
    env: *gate-env
    steps: *gate-steps

  security:
    needs: plan
    if: fromJSON(needs.plan.outputs.jobs).security
    strategy:
      fail-fast: false
      matrix:
        leg: ${{ fromJSON(needs.plan.outputs.jobs).security }}
    runs-on: *leg-runner
    services: *leg-services
    timeout-minutes: *leg-minutes
    env: *gate-env
    steps: *gate-steps

  spelling:
    needs: plan
    if: fromJSON(needs.plan.outputs.jobs).spelling
    strategy:
      fail-fast: false
      matrix:
        leg: ${{ fromJSON(needs.plan.outputs.jobs).spelling }}
    runs-on: *leg-runner
    services: *leg-services
    timeout-minutes: *leg-minutes
    env: *gate-env
    steps: *gate-steps

  package:
    needs: plan
    if: fromJSON(needs.plan.outputs.jobs).package
    strategy:
      fail-fast: false
      matrix:
        leg: ${{ fromJSON(needs.plan.outputs.jobs).package }}
    runs-on: *leg-runner
    services: *leg-services
    timeout-minutes: *leg-minutes
    env: *gate-env
    steps: *gate-steps

  # ci-passed does not wait for these two.
  prerelease:
    needs: plan
    if: fromJSON(needs.plan.outputs.jobs).prerelease
    strategy:
      fail-fast: false
      matrix:
        leg: ${{ fromJSON(needs.plan.outputs.jobs).prerelease }}
    runs-on: *leg-runner
    services: *leg-services
    timeout-minutes: *leg-minutes
    continue-on-error: true
    env: *gate-env
    steps: *gate-steps

  optional:
    needs: plan
    if: fromJSON(needs.plan.outputs.jobs).optional
    strategy:
      fail-fast: false
      matrix:
        leg: ${{ fromJSON(needs.plan.outputs.jobs).optional }}
    runs-on: *leg-runner
    services: *leg-services
    timeout-minutes: *leg-minutes
    continue-on-error: true
    env: *gate-env
    steps: *gate-steps

  ci-passed:
    # A skipped job satisfies a required check, so this one runs even in a cancelled run.
    if: always()
    needs: [policy, plan, lint, types, tests, security, spelling, package]
    runs-on: *usual-runner
    timeout-minutes: 5
    outputs:
      result: ${{ steps.callers.outputs.result == 'failure' && 'failure' || steps.gate.outputs.result }}
    steps:
      - id: gate
        uses: $/actions/ci-passed
        with:
          jobs: ${{ toJSON(needs) }}
          allowed-skips: ${{ needs.plan.outputs.skipped }}
      - id: callers
        name: The caller's own jobs
        if: always() && inputs.needs != ''
        uses: $/actions/ci-passed
        with:
          jobs: ${{ inputs.needs }}
          allowed-skips: ${{ github.event_name == 'push' && '*' || '' }}
