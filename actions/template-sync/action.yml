# Generated from src/actions/ by `npm run docs`. Do not edit.
name: template-sync
description: Brings a template's changes into one pull request, and keeps local edits.
inputs:
  path:
    description: The checkout, relative to the workspace.
    default: .
  mode:
    description: '`pull-request`; `work-tree`, which leaves the changes uncommitted; or `check`, which fails on drift and writes nothing.'
    default: pull-request
  bump:
    description: Move a pinned `ref` to the newest release.
    default: 'false'
  dry-run:
    description: Show what would change, and write nothing.
    default: 'false'
  token:
    description: 'Opens the pull request. Workflow files need a GitHub App or personal token with `workflows: write`.'
    default: ${{ github.token }}
  source-token:
    description: 'Reads the private repositories that the policy names (default: `token`).'
  pr-base:
    description: 'The branch to merge into (default: the default branch).'
  pr-branch:
    description: 'The branch that the pull request comes from (default: a name that starts with `governance/`).'
  labels:
    description: Labels for the pull request; missing ones are created.
  reviewers:
    description: Logins, and teams as `ORG/TEAM`, to ask for a review.
  assignees:
    description: People to assign.
  draft:
    description: Open the pull request as a draft.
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
    description: The paths in conflict, as a JSON list.
  pr-outcome:
    description: '`created`, `updated`, `unchanged`, `closed`, `declined`, `nothing-to-do`, `skipped` or `blocked`.'
  pr-number:
    description: The number of the pull request, if there is one.
  pr-url:
    description: Its address.
  pr-branch:
    description: Its branch.
  held-back:
    description: The workflow files that the token may not write, as a JSON list.
runs:
  using: node24
  main: index.js
