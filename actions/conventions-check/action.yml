name: conventions-check
description: Checks a repository's layout, names, dependencies and workflows against the policy.
inputs:
  path:
    description: The checkout to check, relative to the workspace.
    default: .
  fail-on:
    description: 'The least severity that fails the step: `error`, `warning`, `info` or `never`.'
    default: error
  base:
    description: A ref whose findings do not count and whose policy decides. `auto` is the base of the pull request or merge group; `none` judges the whole tree.
    default: auto
  token:
    description: Fetches the base of a pull request.
    default: ${{ github.token }}
  source-token:
    description: Reads private repositories that the policy extends. Defaults to `token`.
  report-file:
    description: Where to write the JSON report. Defaults to a file in the runner's temporary folder.
  sarif-file:
    description: Where to write a SARIF report, if one is wanted.
outputs:
  result:
    description: '`passed`, `failed`, or `error` when the check could not run.'
  errors:
    description: The number of new errors.
  warnings:
    description: The number of new warnings.
  score:
    description: The score of the rules that ran, from 0 to 100.
  report-file:
    description: The path of the JSON report.
runs:
  using: node24
  main: index.js
