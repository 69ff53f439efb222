# At npm or PyPI, name this repository, this file and the environment "release" as the package's trusted publisher.
name: Publish

on:
  push:
    tags: ['v[0-9]+.[0-9]+*']
  # Choose a tag to run it on. A release pull request starts it this way.
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: publish-${{ github.ref }}

jobs:
  publish:
    # The job that builds gets none of these.
    permissions:
      attestations: write
      contents: write
      id-token: write
    uses: org/governance/.github/workflows/publish.yml@v1
    with:
      # Or npm, pypi, or none for only a GitHub release.
      registry: auto
    secrets:
      # Only for a policy that extends a private repository. It may stay unset.
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}

  # PyPI cannot trust a reusable workflow, so this job must be here. Without a Python package it is skipped.
  pypi:
    needs: publish
    if: needs.publish.outputs.pypi == 'true'
    runs-on: ubuntu-latest
    timeout-minutes: 15
    environment: release
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: release-pypi
          path: dist
      # PyPI passes over a file that it already has.
      - run: pipx run uv==0.13.15 publish
