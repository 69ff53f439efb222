# Require the check "ci-passed".
name: CI

on:
  push:
    branches: [main]
  pull_request:
  merge_group:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.event.pull_request.number || github.run_id }}
  cancel-in-progress: true

jobs:
  build:
    runs-on: ubuntu-latest
    # release.yml waits as long for it.
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 20
          cache: npm
      - run: bash .ci/run

  qa:
    uses: ./.github/workflows/qa.yml
    with:
      # The test harness needs Linux.
      full-os-matrix: false
    secrets:
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}

  hygiene:
    uses: ./.github/workflows/hygiene.yml
    secrets:
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}

  security:
    permissions:
      actions: read
      contents: read
      security-events: write
    uses: ./.github/workflows/security.yml
    secrets:
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}

  ci-passed:
    if: always()
    needs: [build, qa, hygiene, security]
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: $/actions/ci-passed
        with:
          jobs: ${{ toJSON(needs) }}
