# Generated from src/actions/ by `npm run docs`. Do not edit.
name: qa
description: Lints, type-checks, tests, audits, spell-checks and builds a repository, as its own CI and manifests say.
inputs:
  mode:
    description: '`run` runs the gates, `setup` only installs what they need, `plan` lays out jobs and runs nothing, and `installers` unpacks the local actions with which qa.yml installs some runtimes.'
    default: run
  path:
    description: A folder of the project to check.
    default: .
  only:
    description: 'Only these gates: lint, types, tests, security, spelling, package.'
  skip:
    description: Leave these gates out.
  stack:
    description: 'Only the projects of these stacks: node, python, go, rust, dotnet, java, ruby, php, terraform, docker, helm, bazel.'
  setup:
    description: Install dependencies and tools before the gates run.
    default: 'true'
  cache:
    description: In mode `run`, keep downloaded packages and installed tools in the Actions cache.
    default: 'true'
  advisory:
    description: Report every failure as a warning.
    default: 'false'
  base:
    description: The ref to compare with. Its findings do not fail, and its policy decides. `auto` is the base of the pull request or merge group, the commit before a push, or for a new branch or tag the default branch; `none` judges the whole tree.
    default: auto
  token:
    description: Fetches the base. The gates are not given it.
    default: ${{ github.token }}
  source-token:
    description: 'Reads the private repositories that the policy names (default: `token`).'
  settings:
    description: The `settings` output of a plan, in place of reading the policy.
  env:
    description: A secret of `NAME=value` lines for setup and the gates. Each value is masked.
  leg:
    description: One entry of the `legs` output of a plan, to run only the part of the plan that is meant for this machine.
  report-file:
    description: "Where to write the JSON report (default: in the runner's temporary folder)."
  badge:
    description: Write the coverage as an SVG badge.
  release:
    description: Check this version tag against the manifests, run only `package`, and keep what it builds. Nothing is published.
  release-folder:
    description: "An empty folder for the release's files and notes (default: a temporary one)."
  registry:
    description: "Where the release's packages are meant to go. `auto` follows the manifests: `auto`, `npm`, `pypi` or `none`."
    default: auto
  tier:
    description: 'Which gates run unless `only` is given, and on how many machines: `minimal`, `standard` or `full`.'
    default: standard
  runs-on:
    description: In mode `plan`, the usual runner's label, or a JSON list of labels.
    default: ubuntu-latest
  full-os-matrix:
    description: In mode `plan`, `true` also tries `types` and `tests` on Windows and macOS, and `false` keeps to `runs-on`. By default, the systems that the repository tests.
  min-version:
    description: In mode `plan`, the lowest runtime version, as `22` or `node=22, python=3.12`.
  max-version:
    description: In mode `plan`, the highest runtime version.
  prerelease:
    description: In mode `plan`, add a job for the runtime's next release.
    default: 'false'
  needs:
    description: In mode `plan`, the caller's `toJSON(needs)`, which must hold the job that the policy names as `decidedBy`.
outputs:
  result:
    description: '`passed`, `warned`, `failed`, `skipped` when no gate applies, `planned`, or `error` when it could not do its job.'
  coverage:
    description: The percentage of lines covered, if the tests wrote a report.
  changed-coverage:
    description: The same for the lines changed since the base.
  coverage-badge:
    description: The text of an SVG badge with the coverage.
  report-file:
    description: The path of the JSON result.
  release:
    description: For a built `release`, JSON with its `tag` and `version`, and whether it is a `prerelease` and the `latest`.
  release-folder:
    description: For a built `release`, the folder that holds `notes.md` and `assets/`.
  npm:
    description: 'For a built `release`, a line for each tarball to publish: its file, `name@version`, dist-tag and, if named, registry.'
  pypi:
    description: For a built `release`, a line for each file to publish.
  jobs:
    description: In mode `plan`, JSON with the names of the legs of each job that is to run.
  legs:
    description: 'In mode `plan`, JSON with each leg by its name: its `runner`, whether it is `advisory`, the versions to `install`, and its `reason`.'
  skipped:
    description: In mode `plan`, the gates that have no job of their own.
  settings:
    description: In mode `plan`, what the policy says of the gates, for the jobs that run them.
runs:
  using: node24
  main: index.js
