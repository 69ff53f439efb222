# Generated from src/actions/ by `npm run docs`. Do not edit.
name: access-audit
description: Shows who can reach which repository and why, and grants, revokes or reconciles access after a preview.
inputs:
  command:
    description: 'What to do: `audit`, `grant`, `revoke`, `apply`, `undo` or `export`.'
    default: audit
  repo:
    description: Repositories, as `OWNER/REPO`. Without this and `owner`, `audit` and `export` take the running repository.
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
  user:
    description: For `audit`, show everything that this one person can reach.
  previous:
    description: For `audit`, an earlier JSON report to compare with.
  fail-on:
    description: 'For `audit`, the least severity that fails: `error`, `warning`, `info` or `never`.'
    default: error
  fail-on-incomplete:
    description: For `audit`, also fail when the token could not see everything.
    default: 'false'
  shard:
    description: For `audit`, split the repositories into N parts, the same on every run, and take part I, as `I/N`.
  cache:
    description: For `audit`, keep GitHub's answers between runs, and resume an unfinished audit. A public run never does.
    default: 'true'
  who:
    description: For `grant` and `revoke`, logins, email addresses and `Name <address>`, with commas between them.
  permission:
    description: 'For `grant`, the role: `pull`, `read`, `triage`, `push`, `write`, `maintain` or `admin`.'
    default: pull
  allow-admin:
    description: For `grant`, allow `maintain` and `admin`.
    default: 'false'
  allow-downgrade:
    description: For `grant`, allow lowering a direct grant.
    default: 'false'
  invite-to-org:
    description: For `grant`, invite an address without an account to join the organization, with its base role.
    default: 'false'
  remove-from-org:
    description: For `revoke`, also end the membership, and so every grant in the organization.
    default: 'false'
  prune:
    description: For `apply`, also remove what is not declared, up to `access.pruneLimit`.
    default: 'false'
  only-expired:
    description: For `apply`, do nothing but end expired grants.
    default: 'false'
  log:
    description: For `undo`, the log of the run to reverse.
  apply:
    description: Make the changes. Without it, `grant`, `revoke`, `apply` and `undo` only show what they would do.
    default: 'false'
  admins-only:
    description: For a change or its preview, refuse unless whoever started the run, and whoever ran it again, could make it by hand.
    default: 'false'
  allow-owners-only:
    description: Allow leaving a repository with no admin but the organization's owners.
    default: 'false'
  show-private:
    description: Show names and keep reports even in a public repository's workflow.
    default: 'false'
  report-folder:
    description: "Where to write the reports or the log (default: in the runner's temporary folder)."
  token:
    description: Needs Administration on the repositories, and Members, Administration and Custom organization roles on the organization. The default sees too little for a complete audit.
    default: ${{ github.token }}
  source-token:
    description: 'Reads the private repositories that the policy names (default: `token`).'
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
    description: The folder with `access.json`, `access.csv`, `access.html` and `access.sarif`, or with the export. Empty when only counts are shown.
  report-file:
    description: The path of the JSON report, or of the export.
  log-file:
    description: The path of the log, if anything was written. Empty when only counts are shown.
runs:
  using: node24
  main: index.js
