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
        description: The runner label.
        type: string
        default: ubuntu-latest
      tier:
        description: '`minimal` is lint, types and tests on one machine. `standard` is every gate, with the lowest and highest runtime. `full` has every runtime between, and requires every system.'
        type: string
        default: standard
      full-os-matrix:
        description: Also run `types` and `tests` on Windows and macOS.
        type: boolean
        default: true
      min-version:
        description: The lowest runtime version, as `22` or `node=22, python=3.12`. By default the manifest's.
        type: string
        default: ''
      max-version:
        description: The highest runtime version. By default the newest that the manifest allows.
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
      working-directory:
        description: The folder of the project whose gates run. The policy job always checks the whole repository.
        type: string
        default: .
    secrets:
      source-token:
        description: Reads private repositories that the policy extends.
        required: false
    outputs:
      result:
        description: '`success` or `failure`.'
        value: ${{ jobs.ci-passed.outputs.result }}

# Any more would stop callers that grant less, and pull requests from forks get no more.
permissions:
  contents: read

jobs:
  policy:
    runs-on: ${{ inputs.runs-on }}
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
    runs-on: ${{ inputs.runs-on }}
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
          full-os-matrix: ${{ inputs.full-os-matrix }}
          min-version: ${{ inputs.min-version }}
          max-version: ${{ inputs.max-version }}
          prerelease: ${{ inputs.prerelease }}
          base: ${{ inputs.base }}
          source-token: ${{ secrets.source-token }}

  # A job's id is its gate. Its matrix holds only the name of each leg, which GitHub adds to the name of the check.
  lint:
    needs: plan
    if: fromJSON(needs.plan.outputs.jobs).lint
    strategy:
      fail-fast: false
      matrix:
        leg: ${{ fromJSON(needs.plan.outputs.jobs).lint }}
    runs-on: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].runner }}
    timeout-minutes: 20
    env: &gate-env
      LEG: ${{ toJSON(fromJSON(needs.plan.outputs.legs)[matrix.leg]) }}
    steps: &gate-steps
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - if: fromJSON(env.LEG).install.node
        uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: ${{ fromJSON(env.LEG).install.node }}
          package-manager-cache: false
      - if: fromJSON(env.LEG).install.python
        uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
        with:
          python-version: ${{ fromJSON(env.LEG).install.python }}
      - if: fromJSON(env.LEG).install.uv
        uses: astral-sh/setup-uv@20cfd1bf945f4377ade1205e4dbc17946fc9a30d # v10.0.1
        with:
          # Without it, uv would follow .python-version on every leg.
          python-version: ${{ fromJSON(env.LEG).install.uv }}
          enable-cache: true
          working-directory: ${{ inputs.working-directory }}
      - if: fromJSON(env.LEG).install.go
        uses: actions/setup-go@b7ad1dad31e06c5925ef5d2fc7ad053ef454303e # v7.0.0
        with:
          go-version: ${{ fromJSON(env.LEG).install.go }}
          cache-dependency-path: '**/go.mod'
      - if: fromJSON(env.LEG).install.rust
        uses: actions-rust-lang/setup-rust-toolchain@166cdcfd11aee3cb47222f9ddb555ce30ddb9659 # v1.17.0
        with:
          toolchain: ${{ fromJSON(env.LEG).install.rust }}
          components: rustfmt, clippy
          # Its default makes every warning an error, which a local run would not.
          rustflags: ''
      - if: fromJSON(env.LEG).install.dotnet
        uses: actions/setup-dotnet@a98b56852c35b8e3190ac28c8c2271da59106c68 # v6.0.0
        with:
          dotnet-version: ${{ fromJSON(env.LEG).install.dotnet }}
      - name: Run the gate
        uses: $/actions/qa
        with:
          only: ${{ github.job == 'prerelease' && 'tests' || github.job }}
          stack: ${{ join(fromJSON(env.LEG).stacks) }}
          advisory: ${{ fromJSON(env.LEG).advisory }}
          path: ${{ inputs.working-directory }}
          base: ${{ github.job == 'tests' && inputs.base || 'none' }}
          settings: ${{ needs.plan.outputs.settings }}

  types:
    needs: plan
    if: fromJSON(needs.plan.outputs.jobs).types
    strategy:
      fail-fast: false
      matrix:
        leg: ${{ fromJSON(needs.plan.outputs.jobs).types }}
    runs-on: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].runner }}
    continue-on-error: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].advisory }}
    timeout-minutes: 20
    env: *gate-env
    steps: *gate-steps

  tests:
    needs: plan
    if: fromJSON(needs.plan.outputs.jobs).tests
    strategy:
      fail-fast: false
      matrix:
        leg: ${{ fromJSON(needs.plan.outputs.jobs).tests }}
    runs-on: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].runner }}
    continue-on-error: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].advisory }}
    timeout-minutes: 60
    env: *gate-env
    steps: *gate-steps

  security:
    needs: plan
    if: fromJSON(needs.plan.outputs.jobs).security
    strategy:
      fail-fast: false
      matrix:
        leg: ${{ fromJSON(needs.plan.outputs.jobs).security }}
    runs-on: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].runner }}
    timeout-minutes: 20
    env: *gate-env
    steps: *gate-steps

  spelling:
    needs: plan
    if: fromJSON(needs.plan.outputs.jobs).spelling
    strategy:
      fail-fast: false
      matrix:
        leg: ${{ fromJSON(needs.plan.outputs.jobs).spelling }}
    runs-on: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].runner }}
    timeout-minutes: 15
    env: *gate-env
    steps: *gate-steps

  package:
    needs: plan
    if: fromJSON(needs.plan.outputs.jobs).package
    strategy:
      fail-fast: false
      matrix:
        leg: ${{ fromJSON(needs.plan.outputs.jobs).package }}
    runs-on: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].runner }}
    timeout-minutes: 45
    env: *gate-env
    steps: *gate-steps

  prerelease:
    needs: plan
    if: fromJSON(needs.plan.outputs.jobs).prerelease
    strategy:
      fail-fast: false
      matrix:
        leg: ${{ fromJSON(needs.plan.outputs.jobs).prerelease }}
    runs-on: ${{ fromJSON(needs.plan.outputs.legs)[matrix.leg].runner }}
    continue-on-error: true
    timeout-minutes: 60
    env: *gate-env
    steps: *gate-steps

  ci-passed:
    # A skipped job satisfies a required check, so this one runs even in a cancelled run.
    if: always()
    needs: [policy, plan, lint, types, tests, security, spelling, package]
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 5
    permissions: {}
    outputs:
      result: ${{ steps.gate.outputs.result }}
    steps:
      - id: gate
        uses: $/actions/ci-passed
        with:
          jobs: ${{ toJSON(needs) }}
          allowed-skips: ${{ needs.plan.outputs.skipped }}
