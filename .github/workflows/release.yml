# Releases the version in package.json. See docs/project/releasing.md.
name: Release

on:
  workflow_dispatch:
    inputs:
      dry-run:
        description: Verify, and show the notes, but tag and publish nothing
        type: boolean
        default: false

permissions:
  contents: read

concurrency:
  group: release

jobs:
  prepare:
    runs-on: ubuntu-latest
    timeout-minutes: 75
    permissions:
      actions: read
      checks: read
      contents: read
      statuses: read
    outputs:
      tag: ${{ steps.prepare.outputs.tag }}
      major-tag: ${{ steps.prepare.outputs.major-tag }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          fetch-depth: 0
      # By `./`, and only the job `build`: after `init --absolute-refs`, the rest needs the tag that this run makes.
      - name: Wait for the commit's build
        uses: ./actions/ci-passed
        with:
          mode: checks
          include: build
          timeout-seconds: 3600
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm ci --ignore-scripts --no-audit
      - id: prepare
        name: Verify dist/, and write the notes and the SBOM
        env:
          DEFAULT_BRANCH: ${{ github.event.repository.default_branch }}
        run: npm run --silent release:prepare -- "$RUNNER_TEMP/release"
      - uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: release
          path: ${{ runner.temp }}/release
          overwrite: true

  # Attestations of a private repository need GitHub Enterprise Cloud, and GitHub Enterprise Server has none.
  attest:
    needs: prepare
    if: >-
      !inputs.dry-run && vars.RELEASE_ATTEST != 'false' && (vars.RELEASE_ATTEST == 'true' ||
      (!github.event.repository.private && github.server_url == 'https://github.com'))
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      attestations: write
      id-token: write
    steps:
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: release
      - id: attest
        uses: actions/attest@1e69f48acb82d1966a394da916b4c1698aa569d6 # v4.2.2
        with:
          subject-path: assets/*
      - env:
          BUNDLE: ${{ steps.attest.outputs.bundle-path }}
        run: cp "$BUNDLE" provenance.sigstore.json
      - uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: provenance
          path: provenance.sigstore.json
          overwrite: true

  # It installs nothing, so no package's code meets the write token.
  publish:
    needs: [prepare, attest]
    if: >-
      !cancelled() && !inputs.dry-run && needs.prepare.result == 'success' &&
      contains(fromJSON('["success", "skipped"]'), needs.attest.result)
    runs-on: ubuntu-latest
    timeout-minutes: 10
    environment: release
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          fetch-depth: 0
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: release
          path: ${{ runner.temp }}/release
      - if: needs.attest.result == 'success'
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: provenance
          path: ${{ runner.temp }}/release/assets
      - if: needs.attest.result == 'skipped'
        run: echo '::notice title=No provenance::Where the plan has attestations, set the variable RELEASE_ATTEST to true.'
      - id: app
        name: Act as the App
        if: vars.RELEASE_APP_CLIENT_ID != ''
        uses: actions/create-github-app-token@bcd2ba49218906704ab6c1aa796996da409d3eb1 # v3.2.0
        with:
          client-id: ${{ vars.RELEASE_APP_CLIENT_ID }}
          private-key: ${{ secrets.RELEASE_APP_PRIVATE_KEY }}
          permission-contents: write
          permission-workflows: write
      - name: Tag, publish, and move the major tag
        env:
          GH_TOKEN: ${{ steps.app.outputs.token || github.token }}
          GH_ENTERPRISE_TOKEN: ${{ steps.app.outputs.token || github.token }}
          TAG: ${{ needs.prepare.outputs.tag }}
          MAJOR_TAG: ${{ needs.prepare.outputs.major-tag }}
        run: GH_HOST=${GITHUB_SERVER_URL#*://} bash scripts/release/publish.sh "$RUNNER_TEMP/release" "$TAG" "$MAJOR_TAG"
