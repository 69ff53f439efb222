name: ci-passed
description: One status to require, which passes only when the jobs that it needs, or all checks of the commit, have passed.
inputs:
  mode:
    description: '`needs` judges `jobs`. `checks` waits for the other check runs and statuses of the commit.'
    default: needs
  jobs:
    description: The value of `toJSON(needs)`. Required in mode `needs`.
  allowed-failures:
    description: Names or patterns of what may fail, be cancelled or be skipped.
  allowed-skips:
    description: Names or patterns of what may be skipped.
  include:
    description: In mode `checks`, count only these checks or workflows.
  ignore:
    description: In mode `checks`, leave these checks or workflows out.
  timeout-seconds:
    description: In mode `checks`, how long to wait before failing. `0` looks once.
    default: '1800'
  start-timeout-seconds:
    description: In mode `checks`, how long to wait for a first check.
    default: '120'
  interval-seconds:
    description: In mode `checks`, the time between looks.
    default: '15'
  allow-no-checks:
    description: In mode `checks`, pass when no check appears.
    default: 'false'
  ref:
    description: In mode `checks`, the commit, branch or tag. Defaults to the head of the pull request, else the commit of the event.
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
runs:
  using: node24
  main: index.js
