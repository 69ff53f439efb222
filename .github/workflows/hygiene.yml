name: Hygiene

on:
  workflow_call:
    inputs:
      skip:
        description: 'Checks to leave out, split by commas or lines: `markdown`, `links`, `shell`, `workflows`.'
        type: string
        default: ''
      external-links:
        description: Also asks the sites that links lead to.
        type: boolean
        default: false
      fail-on:
        description: 'The least severity that fails the check: `error`, `warning`, `info` or `never`.'
        type: string
        default: error
      base:
        description: A ref whose findings do not count. `auto` is the base of the pull request or merge group, the commit before a push, or for a new branch or tag the default branch; `none` judges the whole tree.
        type: string
        default: auto
      runs-on:
        description: The runner label. For shell scripts, it needs `shellcheck`.
        type: string
        default: ubuntu-latest
    secrets:
      source-token:
        description: Reads private repositories that the policy extends.
        required: false
    outputs:
      result:
        description: '`passed`, `failed`, or `error` when the checks could not run.'
        value: ${{ jobs.lint.outputs.result }}

permissions:
  contents: read

jobs:
  lint:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 20
    outputs:
      result: ${{ steps.hygiene.outputs.result }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: hygiene
        name: Hygiene
        uses: $/actions/hygiene
        with:
          skip: ${{ inputs.skip }}
          external-links: ${{ inputs.external-links }}
          fail-on: ${{ inputs.fail-on }}
          base: ${{ inputs.base }}
          source-token: ${{ secrets.source-token }}
