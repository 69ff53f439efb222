name: conventions-check
description: Checks a repository's layout, names, dependencies and workflows against the policy, makes the mechanical repairs, or applies conventions.
inputs:
  mode:
    description: '`check` reports findings. `fix` makes the repairs of `governance fix`. `apply` runs the conventions and writes their commits to a file, from which `deliver`, in another job, opens a pull request. `promote` proposes to raise to error the advisory rules that merged pull requests keep breaking. `layout` reviews the layout, or makes the changes named in `approve`. `learn`, `brief`, `record` and `new` propose what the `conventions` command of that name writes.'
    default: check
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
    description: 'Fetches the base of a pull request. In the modes that write, opens the pull request.'
    default: ${{ github.token }}
  source-token:
    description: Reads private repositories that the policy extends or conventions come from. Defaults to `token`.
  report-file:
    description: Where to write the JSON report, or in mode `layout` the plan. Defaults to a file in the runner's temporary folder.
  sarif-file:
    description: Where to write a SARIF report, if one is wanted.
  only:
    description: In mode `fix`, repair only these rules or families.
  update-pins:
    description: In mode `fix`, also move pinned actions to the newest release, within their major version (`minor`) or past it (`major`).
  open-pr:
    description: In modes `fix`, `layout`, `promote`, `learn`, `brief`, `record` and `new`, open or update a pull request. `false` writes to the checkout instead.
    default: 'true'
  dry-run:
    description: In the modes that write, show what would change, and write nothing.
    default: 'false'
  config:
    description: In modes `apply` and `deliver`, the list of conventions, relative to the checkout. Defaults to `.github/conventions.yml`.
  commits-file:
    description: Where mode `apply` writes the commits and mode `deliver` reads them. In `apply`, defaults to a file in the runner's temporary folder.
  timeout:
    description: In mode `apply`, the seconds that each script may take. Defaults to 600.
  verify-idempotent:
    description: In mode `apply`, run twice, and fail if the second run changes anything.
    default: 'false'
  pr-base:
    description: The branch to merge into. Defaults to the default branch, and in mode `deliver` to the one checked out.
  pr-branch:
    description: The branch that the pull request comes from. Defaults to one below `governance/`, such as `governance/fix`.
  labels:
    description: Labels for the pull request.
  reviewers:
    description: Logins, and teams as `org/team`, to ask for a review.
  assignees:
    description: Logins to assign.
  draft:
    description: Open the pull request as a draft.
  auto-merge:
    description: Merge once the required checks and reviews pass.
  merge-method:
    description: 'The method that auto-merge tries first: `squash`, `merge` or `rebase`.'
  approve:
    description: In mode `layout`, the ids of the changes to make, from an earlier review. With none, nothing changes.
  permanent:
    description: In mode `layout`, the ids of the deletions to make without a backup, as a pull request needs.
  scope:
    description: In mode `layout`, `full`, or `top-level` for only what lies at the root.
    default: full
  max-changes:
    description: In mode `layout`, the most changes in the plan.
  max-files:
    description: In mode `layout`, the most files that the plan may move or edit.
  level:
    description: In mode `learn`, the level of the new rules.
    default: warning
  brief-file:
    description: In mode `brief`, the file that holds the brief.
    default: AGENTS.md
  rule:
    description: In mode `record`, the advisory rule that was broken.
  pull-request:
    description: In mode `record`, the number of the pull request that broke it.
  note:
    description: In mode `record`, what the review saw.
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
    description: The score of the rules that ran, from 0 to 100.
  report-file:
    description: The path of the JSON report.
  changed:
    description: In the modes that write, `true` if any file changes.
  commits-file:
    description: In mode `apply`, the path of the file with the commits.
  promoted:
    description: In mode `promote`, a JSON list of the rules that reached the threshold.
  pr-outcome:
    description: What became of the pull request, such as `created`, `updated` or `nothing-to-do`.
  pr-number:
    description: The number of the pull request, if there is one.
  pr-url:
    description: Its address.
  pr-branch:
    description: Its branch.
  held-back:
    description: A JSON list of the workflow files that the token may not write.
  planned:
    description: In mode `layout`, the number of changes in the plan, or of the approved ones that could be made.
runs:
  using: node24
  main: index.js
