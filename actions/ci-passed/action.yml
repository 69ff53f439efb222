# Generated from src/actions/ by `npm run docs`. Do not edit.
name: ci-passed
description: One status to require, which passes only when the jobs that it needs, or all checks of the commit, have passed.
inputs:
  mode:
    description: "`needs` judges `jobs`, and `checks` waits for the commit's check runs and statuses."
    default: needs
  jobs:
    description: The value of `toJSON(needs)`, which mode `needs` requires.
  allowed-failures:
    description: Names or patterns of what may fail, be cancelled or be skipped.
  allowed-skips:
    description: Names or patterns of what may be skipped.
  include:
    description: In mode `checks`, count only these checks or workflows.
  ignore:
    description: In mode `checks`, leave these checks or workflows out.
  timeout-seconds:
    description: In mode `checks`, how long to wait; 0 polls once.
    default: '1800'
  start-timeout-seconds:
    description: In mode `checks`, how long to wait for a first check.
    default: '120'
  interval-seconds:
    description: In mode `checks`, the time between two polls.
    default: '15'
  allow-no-checks:
    description: In mode `checks`, pass when no check appears.
    default: 'false'
  ref:
    description: "In mode `checks`, the commit, branch or tag (default: the pull request's head, else the event's commit)."
  token:
    description: 'In mode `checks`, a token with `actions: read`, `checks: read` and `statuses: read`.'
    default: ${{ github.token }}
  check-run-id:
    description: In mode `checks`, the check run of this job, which is never waited for.
    default: ${{ job.check_run_id }}
outputs:
  result:
    description: '`success` or `failure`.'
  success:
    description: '`true` when the gate passed, else `false`.'
  failure:
    description: '`true` when the gate did not pass, else `false`.'
  skipped:
    description: A JSON list of the jobs or checks that were skipped. They never count as passed.
runs:
  using: node24
  main: index.js
