name: QA

on:
  workflow_call:
    inputs:
      fail-on:
        description: 'The least severity that fails the check: `error`, `warning`, `info` or `never`.'
        type: string
        default: error
      base:
        description: A ref whose findings do not count. `auto` is the base of the pull request or merge group; `none` judges the whole tree.
        type: string
        default: auto
      runs-on:
        description: The runner label.
        type: string
        default: ubuntu-latest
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

  ci-passed:
    # A skipped job satisfies a required check, so this one runs even in a cancelled run.
    if: always()
    needs: [policy]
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
