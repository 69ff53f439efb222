# Generated from src/actions/ by `npm run docs`. Do not edit.
name: hygiene
description: Lints a checkout's Markdown, shell scripts and workflows, and checks its links.
inputs:
  path:
    description: The checkout, relative to the workspace.
    default: .
  only:
    description: 'Run only these checks: markdown, links, shell, workflows.'
  skip:
    description: Leave these checks out.
  external-links:
    description: Also check links to other sites.
    default: 'false'
  fail-on:
    description: 'The least severity that fails: `error`, `warning`, `info` or `never`.'
    default: error
  base:
    description: The ref to compare with. Its findings do not fail, and its policy decides. `auto` is the base of the pull request or merge group, the commit before a push, or for a new branch or tag the default branch; `none` judges the whole tree.
    default: auto
  token:
    description: Fetches the base.
    default: ${{ github.token }}
  source-token:
    description: 'Reads the private repositories that the policy names (default: `token`).'
  sarif-file:
    description: Where to write a SARIF report, if one is wanted.
outputs:
  result:
    description: '`passed`, `failed`, or `error` when the checks could not run.'
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
runs:
  using: node24
  main: index.js
