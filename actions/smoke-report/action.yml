# Generated from src/actions/ by `npm run docs`. Do not edit.
name: smoke-report
description: Ends the smoke test. It judges the steps before it, and probes what the suite assumes of GitHub.
inputs:
  steps:
    description: The value of `toJSON(steps)`.
  needs:
    description: The value of `toJSON(needs)`.
  token:
    description: 'Reads the run and the commit, which takes `actions: read`, `checks: read` and `contents: read`.'
    default: ${{ github.token }}
outputs:
  result:
    description: '`passed`, `failed`, or `error` when it could not run.'
runs:
  using: node24
  main: index.js
