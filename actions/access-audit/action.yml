name: access-audit
description: Shows who can reach which repository and why, and grants, revokes or reconciles access after a preview.
inputs:
  command:
    description: '`audit`, `grant`, `revoke`, `apply`, `undo` or `export`.'
    default: audit
  repo:
    description: Repositories, as `OWNER/REPO`. Without this and `owner`, `audit` and `export` take the running repository.
  owner:
    description: Users or organizations whose repositories are all taken.
  include:
    description: Globs. Only an owner's repositories with such a name.
  exclude:
    description: Globs. Not an owner's repositories with such a name.
  topic:
    description: Only an owner's repositories with one of these topics.
  visibility:
    description: Only an owner's `public`, `internal` or `private` repositories.
  user:
    description: For `audit`. Show everything that this one person can reach.
  previous:
    description: For `audit`. An earlier JSON report to compare with.
  fail-on:
    description: 'For `audit`. The least severity that fails the step: `error`, `warning`, `info` or `never`.'
    default: error
  cache:
    description: For `audit`. Keep GitHub's answers in the Actions cache. A public run never does.
    default: true
  who:
    description: For `grant` and `revoke`. Logins and email addresses, split on commas or white space.
  permission:
    description: For `grant`. `pull` (or `read`), `triage`, `push` (or `write`), `maintain` or `admin`.
    default: pull
  apply:
    description: Write. Without it, `grant`, `revoke`, `apply` and `undo` only show what they would do.
    default: false
  allow-admin:
    description: For `grant`. Allow `maintain` and `admin`.
    default: false
  allow-downgrade:
    description: For `grant`. Allow lowering a direct grant.
    default: false
  allow-owners-only:
    description: Allow leaving a repository with no admin but the organization's owners.
    default: false
  invite-to-org:
    description: For `grant`. Invite an address without an account to join the organization, with the base role everywhere.
    default: false
  remove-from-org:
    description: For `revoke`. Also end the membership, and so every grant in the organization.
    default: false
  prune:
    description: For `apply`. Also remove what is not declared, up to `access.pruneLimit`.
    default: false
  only-expired:
    description: For `apply`. Do nothing but end expired grants.
    default: false
  log:
    description: For `undo`. The log of the run to reverse.
  show-private:
    description: Show names and keep reports even when the running repository is public.
    default: false
  report-folder:
    description: Where to write the reports or the log. Defaults to a folder in the runner's temporary one.
  token:
    description: Needs Administration on the repositories, and Members, Administration and Custom organization roles on the organization. The default sees too little for a complete audit.
    default: ${{ github.token }}
  source-token:
    description: Reads private repositories that the policy extends. Defaults to `token`.
outputs:
  result:
    description: '`passed`, `failed`, `incomplete` when something could not be read, or `error` when it could not run.'
  errors:
    description: The number of errors that the audit found.
  warnings:
    description: The number of warnings that the audit found.
  changes:
    description: The number of changes since the previous report; empty without one.
  not-read:
    description: The number of repositories that could not be read.
  planned:
    description: The number of writes that a preview would make.
  granted:
    description: The number of grants made or changed.
  invited:
    description: The number of invitations sent or changed.
  revoked:
    description: The number of grants, invitations and memberships ended.
  unchanged:
    description: The number that needed no write.
  skipped:
    description: The number that were not found, or not allowed.
  failed:
    description: The number of writes and look-ups that failed.
  report-folder:
    description: The folder with `access.json`, `access.csv` and `access.html`, or with the export. Empty when only counts are shown.
  report-file:
    description: The path of the JSON report, or of the export.
  log-file:
    description: The path of the log, if anything was written. Empty when only counts are shown.
runs:
  using: node24
  main: index.js
