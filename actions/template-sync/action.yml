name: template-sync
description: Brings a template's changes into one pull request, and keeps local edits.
inputs:
  path:
    description: The checkout to sync, relative to the workspace.
    default: .
  mode:
    description: '`pull-request`; `work-tree`, which leaves the changes uncommitted; or `check`, which fails on drift and writes nothing.'
    default: pull-request
  bump:
    description: Move a pinned `ref` to the newest release.
    default: 'false'
  dry-run:
    description: Log the diff, and write nothing.
    default: 'false'
  token:
    description: 'Opens the pull request. Workflow files need a GitHub App or personal token with `workflows: write`.'
    default: ${{ github.token }}
  source-token:
    description: Reads private templates and policies. Defaults to `token`.
  pr-base:
    description: The branch to merge into. Defaults to the default branch.
  pr-branch:
    description: The branch that the pull request comes from. Defaults to `governance/sync`.
  labels:
    description: Labels for the pull request, split by commas or lines. Missing ones are created.
  reviewers:
    description: Logins, and teams as `org/team`, to ask for a review.
  assignees:
    description: Logins to assign.
  draft:
    description: Open the pull request as a draft. One with conflicts always is.
  auto-merge:
    description: Merge once the required checks and reviews pass.
  merge-method:
    description: 'The method that auto-merge tries first: `squash`, `merge` or `rebase`.'
outputs:
  result:
    description: '`passed`; `failed` for a conflict, drift or a held-back file; or `error` when the sync could not run.'
  changed:
    description: '`true` if the sync changes any file.'
  conflicts:
    description: The paths in conflict, as a JSON array.
  held-back:
    description: The workflow files that the token may not write, as a JSON array.
  pr-outcome:
    description: '`created`, `updated`, `unchanged`, `closed`, `declined`, `nothing-to-do`, `skipped` or `blocked`.'
  pr-number:
    description: The number of the pull request, if there is one.
  pr-url:
    description: Its address.
  pr-branch:
    description: Its branch.
runs:
  using: node24
  main: index.js
