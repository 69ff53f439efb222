# Generated from src/actions/ by `npm run docs`. Do not edit.
name: health-audit
description: Checks the community files and ownership of a checkout or, given `repo` or `owner`, audits repositories over the API.
inputs:
  path:
    description: The checkout, relative to the workspace. In an audit, the one whose policy decides.
    default: .
  fail-on:
    description: 'The least severity that fails: `error`, `warning`, `info` or `never`.'
    default: error
  base:
    description: The ref to compare with. Its findings do not fail, and its policy decides. `auto` is the base of the pull request or merge group, the commit before a push, or for a new branch or tag the default branch; `none` judges the whole tree.
    default: auto
  token:
    description: Fetches the base and reads the owner's `.github` repository. Empty means offline. With `repo` or `owner`, it reads those repositories.
    default: ${{ github.token }}
  source-token:
    description: 'Reads the private repositories that the policy names (default: `token`).'
  report-file:
    description: "Where to write the JSON report (default: in the runner's temporary folder)."
  sarif-file:
    description: Where to write a SARIF report, if one is wanted.
  repo:
    description: Repositories, as `OWNER/REPO`.
  owner:
    description: Users or organizations whose repositories are all taken.
  include:
    description: Only an owner's repositories whose name matches one of these globs.
  exclude:
    description: Not an owner's repositories whose name matches one of these globs.
  topic:
    description: Only an owner's repositories with one of these topics.
  visibility:
    description: Only an owner's `public`, `internal` or `private` repositories.
  property:
    description: Only an owner's repositories with these custom properties, as `NAME=VALUE`. A name that is given twice may have either value.
  team:
    description: Only an owner's repositories that one of these teams has access to, as `SLUG` or `ORG/SLUG`.
  forks:
    description: Take an owner's forks too.
    default: 'false'
  shard:
    description: Split the repositories into N parts, the same on every run, and take part I, as `I/N`.
  deep:
    description: List every path of each repository, and run the rules that need that.
    default: 'false'
  cache:
    description: Keep file content between runs, and resume an unfinished audit.
    default: 'true'
  only:
    description: Repair only `files`, `fixes`, `labels`, `rulesets`, `settings` or `issues`. Name a rule, or `FAMILY/*`, to repair only its findings.
  limit:
    description: Repair at most this many repositories, lowest tier first.
  mode:
    description: '`audit`; `weekly` for only what regressed or recovered; or `remediate`, which adds the repairs.'
    default: audit
  previous:
    description: An earlier JSON report to compare with.
  issue:
    description: 'The repository in which to keep a tracking issue, which takes `issues: write`.'
  show-private:
    description: Show private repositories in a public run or issue too.
    default: 'false'
  apply:
    description: Make the repairs of mode `remediate`, which otherwise only shows them.
    default: 'false'
  merge:
    description: JSON reports, or folders of them, to join in place of reading. `owner` then names those that must be among them.
  csv-file:
    description: Also write the findings as CSV to this file.
  html-file:
    description: Also write the dashboard to this file.
  digest-file:
    description: Also write a few lines of Markdown for a chat to this file.
  badge-folder:
    description: Also write each repository's score badge to this folder, as `OWNER/REPO.svg`.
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
  repositories:
    description: With `repo` or `owner`, the number of repositories in the report.
  not-read:
    description: With `repo` or `owner`, the number of repositories and owners that could not be read.
  issue-url:
    description: The address of the tracking issue, if there is one.
  digest:
    description: With `repo` or `owner`, a few lines of Markdown for a chat.
  repairs:
    description: In mode `remediate`, the number of repairs that were made or, in a preview, would be.
  failed-repairs:
    description: In mode `remediate`, the number of repairs that failed.
runs:
  using: node24
  main: index.js
