# Generated from src/actions/ by `npm run docs`. Do not edit.
name: audit-plan
description: Splits an audit into jobs by owner and shard, and finds the run that holds the previous report.
inputs:
  owner:
    description: The users and organizations to audit.
    required: true
  shards:
    description: Into how many jobs each owner's repositories are split.
    default: '1'
  artifact:
    description: The name of the artifact that holds a finished report. Empty looks for none.
  token:
    description: "Lists this repository's artifacts, which takes `actions: read`."
    default: ${{ github.token }}
outputs:
  matrix:
    description: A matrix as JSON, whose jobs each have `owner`, `shard` (such as `2/4`) and a unique `key`.
  previous-run:
    description: The id of the newest run on this branch that still has the artifact, if there is one.
runs:
  using: node24
  main: index.js
