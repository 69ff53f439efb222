name: Health audit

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
    secrets:
      source-token:
        description: Reads private repositories that the policy extends.
        required: false
    outputs:
      result:
        description: '`passed`, `failed`, or `error` when the check could not run.'
        value: ${{ jobs.audit.outputs.result }}
      errors:
        description: The number of new errors.
        value: ${{ jobs.audit.outputs.errors }}
      warnings:
        description: The number of new warnings.
        value: ${{ jobs.audit.outputs.warnings }}
      score:
        description: The score of the rules that ran, from 0 to 100.
        value: ${{ jobs.audit.outputs.score }}

permissions:
  contents: read

jobs:
  audit:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 10
    outputs:
      result: ${{ steps.audit.outputs.result }}
      errors: ${{ steps.audit.outputs.errors }}
      warnings: ${{ steps.audit.outputs.warnings }}
      score: ${{ steps.audit.outputs.score }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: audit
        name: Health audit
        uses: $/actions/health-audit
        with:
          fail-on: ${{ inputs.fail-on }}
          base: ${{ inputs.base }}
          source-token: ${{ secrets.source-token }}
