name: health-audit
description: Checks the community files and ownership of a checkout or, given `repo` or `owner`, audits repositories over the API.
inputs:
  path:
    description: The checkout to check, relative to the workspace. With `repo` or `owner`, the one whose policy has the `health` section.
    default: .
  fail-on:
    description: 'The least severity that fails the step: `error`, `warning`, `info` or `never`.'
    default: error
  base:
    description: A ref whose findings do not count and whose policy decides. `auto` is the base of the pull request or merge group; `none` judges the whole tree.
    default: auto
  token:
    description: Fetches the base and reads the owner's `.github` repository. Empty means offline. With `repo` or `owner`, it reads those repositories.
    default: ${{ github.token }}
  source-token:
    description: Reads private repositories that the policy extends. Defaults to `token`.
  report-file:
    description: Where to write the JSON report. Defaults to a file in the runner's temporary folder.
  sarif-file:
    description: Where to write a SARIF report, if one is wanted.
  repo:
    description: Repositories to audit over the API, as `OWNER/REPO`, separated by commas or lines.
  owner:
    description: Users and organizations whose repositories to audit over the API.
  include:
    description: Only an owner's repositories whose name matches one of these globs.
  exclude:
    description: Not an owner's repositories whose name matches one of these globs.
  topic:
    description: Only an owner's repositories that have one of these topics.
  visibility:
    description: "Only an owner's repositories that are `public`, `internal` or `private`; several may be given."
  forks:
    description: Audits an owner's forks too.
    default: 'false'
  shard:
    description: '`I/N` audits only the Ith of N stable shares.'
  deep:
    description: Lists every path of each repository, and runs the rules that need that.
    default: 'false'
  cache:
    description: Keeps file content, and the results of an unfinished audit, in the Actions cache.
    default: 'true'
  merge:
    description: JSON reports, or folders of them, to join in place of reading. `owner` then names those that must be among them.
  mode:
    description: '`audit`; `weekly` for only what regressed or recovered since `previous`; or `remediate`, which adds the repairs.'
    default: audit
  apply:
    description: Makes the repairs of the `remediate` mode, which otherwise only shows them.
    default: 'false'
  only:
    description: 'The kinds of repair to make: `files`, `labels` or `rulesets`. The default is all.'
  previous:
    description: The path of an earlier JSON report to compare with.
  csv-file:
    description: Where to write an audit's findings as CSV, if that is wanted.
  html-file:
    description: Where to write an audit's dashboard, if one is wanted.
  issue:
    description: 'The `OWNER/REPO` in which to keep the report as a tracking issue. `token` needs `issues: write` there.'
  show-private:
    description: Shows private repositories in a public run or issue too.
    default: 'false'
outputs:
  result:
    description: '`passed`, `failed`, or `error` when the check could not run.'
  errors:
    description: The number of new errors.
  warnings:
    description: The number of new warnings.
  score:
    description: The score of the rules that ran, from 0 to 100; of an audit, the average.
  report-file:
    description: The path of the JSON report.
  repositories:
    description: With `repo` or `owner`, the number of repositories in the report.
  not-read:
    description: With `repo` or `owner`, the number of repositories and owners that could not be read.
  issue-url:
    description: The address of the tracking issue, if there is one.
  repairs:
    description: In the `remediate` mode, the number of repairs that were made or, in a preview, would be.
  failed-repairs:
    description: In the `remediate` mode, the number of repairs that failed.
runs:
  using: node24
  main: index.js
