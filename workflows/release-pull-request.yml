# Needs the starter "publish", and the setting "Allow GitHub Actions to create and approve pull requests".
name: Release pull request

on:
  push:
    branches: [$default-branch]

permissions:
  contents: read

concurrency:
  group: release-pull-request

jobs:
  release:
    permissions:
      actions: write
      contents: write
      issues: write
      pull-requests: write
    uses: org/governance/.github/workflows/release-pull-request.yml@v1
