# Generated from src/actions/ by `npm run docs`. Do not edit.
name: conventions-check
description: Checks a repository's layout, names, dependencies and workflows against the policy, makes the mechanical repairs, or applies conventions.
inputs:
  mode:
    description: '`check` reports findings. `fix` makes the repairs of `governance fix`. `apply` runs the conventions and writes their commits to a file, from which `deliver`, in another job, opens a pull request. `promote` proposes to raise to error the advisory rules that merged pull requests keep breaking. `layout` reviews the layout and writes its plan to `report-file`, or makes the changes named in `approve`. `learn`, `brief`, `record` and `new` propose what the `conventions` command of that name writes.'
    default: check
  path:
    description: The checkout, relative to the workspace.
    default: .
  fail-on:
    description: 'The least severity that fails: `error`, `warning`, `info` or `never`.'
    default: error
  base:
    description: The ref to compare with. Its findings do not fail, and its policy decides. `auto` is the base of the pull request or merge group, the commit before a push, or for a new branch or tag the default branch; `none` judges the whole tree.
    default: auto
  token:
    description: Fetches the base. In the modes that write, opens the pull request.
    default: ${{ github.token }}
  source-token:
    description: 'Reads the private repositories that the policy names (default: `token`).'
  report-file:
    description: "Where to write the JSON report (default: in the runner's temporary folder)."
  sarif-file:
    description: Where to write a SARIF report, if one is wanted.
  dry-run:
    description: In the modes that write, show what would change, and write nothing.
    default: 'false'
  open-pr:
    description: Open or update a pull request, in place of writing to the work tree.
    default: 'true'
  pr-base:
    description: 'The branch to merge into (default: the default branch, and in mode `deliver` the one checked out).'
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
  only:
    description: In mode `fix`, repair only these rules or families.
  update-pins:
    description: In mode `fix`, also move pinned actions to the newest release, within their major version (`minor`) or past it (`major`).
  config:
    description: 'In modes `apply` and `deliver`, the list of conventions (default: `.github/conventions.yml`).'
  commits-file:
    description: "In modes `apply` and `deliver`, the file with the commits (default in `apply`: in the runner's temporary folder)."
  timeout:
    description: In mode `apply`, the seconds that each script may take.
    default: '600'
  verify-idempotent:
    description: In mode `apply`, run twice, and fail if the second run changes anything.
    default: 'false'
  approve:
    description: In mode `layout`, the ids of the changes to make, from an earlier review.
  permanent:
    description: In mode `layout`, the ids of the deletions to make without a backup. A pull request can hold only such deletions.
  scope:
    description: In mode `layout`, `full`, or `top-level` for only what lies at the root.
    default: full
  max-changes:
    description: In mode `layout`, the most changes in the plan.
  max-files:
    description: In mode `layout`, the most files that the plan may move or edit.
  scaffold:
    description: 'In mode `layout`, the kind of project to add, in place of a review: `vscode-extension`, `node-package`, `shell-tool`, `static-site`, `web-app`, `python-project`, `monorepo`, `github-action`, `go-module`, `rust-crate` or `java-project`.'
  level:
    description: 'In mode `learn`, the level of the new rules: `error`, `warning` or `info`.'
    default: warning
  brief-file:
    description: In mode `brief`, the file that holds the brief, from the root.
    default: AGENTS.md
  rule:
    description: In mode `record`, the advisory rule that was broken, or with `pattern` a name for the complaint.
  pull-request:
    description: In mode `record`, the number of the pull request that broke the rule.
  note:
    description: In mode `record`, what the review saw, shown as evidence.
  pattern:
    description: 'In mode `record`, for a complaint that no rule covers: what the new rule will forbid, in RE2.'
  files:
    description: 'In mode `record`, with a pattern, the files that the new rule will judge (default: all code).'
  convention:
    description: In mode `new`, the convention to start, as `TYPE` or `TYPE/QUALIFIER`.
outputs:
  result:
    description: '`passed`, `failed`, or `error` when the check could not run.'
  errors:
    description: The number of new errors.
  warnings:
    description: The number of new warnings.
  score:
    description: The score of the rules that ran, from 0 to 100; of several repositories, the average.
  report-file:
    description: The path of the JSON report.
  changed:
    description: In the modes that write, `true` if any file changes.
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
  commits-file:
    description: In mode `apply`, the path of the file with the commits.
  planned:
    description: In mode `layout`, the number of changes in the plan, or of the approved ones that could be made.
  promoted:
    description: In mode `promote`, a JSON list of the rules that reached the threshold.
runs:
  using: node24
  main: index.js
