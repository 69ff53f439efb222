# Keeps a release pull request with release-please, and publishes once it is merged. See docs/guides/publishing.md.
name: Release pull request

on:
  workflow_call:
    inputs:
      release-type:
        description: A release type of release-please. By default its configuration file decides, and else the manifest at the root.
        type: string
        default: ''
      runs-on:
        description: The runner label.
        type: string
        default: ubuntu-latest

permissions:
  contents: read

jobs:
  # It runs none of the repository's code.
  propose:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 15
    permissions:
      contents: write
      issues: write
      pull-requests: write
    outputs:
      tag: ${{ steps.please.outputs.tag_name }}
      publisher: ${{ steps.look.outputs.publisher }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: look
        name: Find the release type, and the workflow that publishes
        shell: bash
        env:
          SUITE: ${{ job.workflow_repository }}
        run: |
          type=simple
          for known in go.mod:go pom.xml:maven Cargo.toml:rust package.json:node composer.json:php setup.py:python pyproject.toml:python; do
            [ ! -e "${known%:*}" ] || type=${known#*:}
          done
          [ ! -e release-please-config.json ] || type=
          publisher=$(grep -rliE "^[^#]*uses: \S*$SUITE/\.github/workflows/publish\.yml@" .github/workflows || true)
          if [ "$(grep -c . <<<"$publisher")" != 1 ]; then
            echo '::error title=No release pull request::Exactly one workflow must call publish.yml. Add it with: governance init --with publish'
            exit 1
          fi
          printf 'type=%s\npublisher=%s\n' "$type" "${publisher##*/}" >>"$GITHUB_OUTPUT"
      - id: please
        uses: googleapis/release-please-action@45996ed1f6d02564a971a2fa1b5860e934307cf7 # v5.0.0
        with:
          release-type: ${{ inputs.release-type || steps.look.outputs.type }}
          target-branch: ${{ github.ref_name }}
          github-api-url: ${{ github.api_url }}
          github-graphql-url: ${{ github.graphql_url }}
          changelog-host: ${{ github.server_url }}
      - if: steps.please.outputs.releases_created == 'true' && steps.please.outputs.paths_released != '["."]'
        shell: bash
        run: echo '::warning title=Not published::A package below the root was tagged. Run its publishing workflow on that tag.'

  # A tag that GITHUB_TOKEN makes starts no workflow, but a dispatch does. As a job of its own, this can be run again.
  publish:
    needs: propose
    if: needs.propose.outputs.tag
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 5
    permissions:
      actions: write
    steps:
      - name: Start the workflow that publishes, on the new tag
        shell: bash
        env:
          GH_TOKEN: ${{ github.token }}
          GH_ENTERPRISE_TOKEN: ${{ github.token }}
          PUBLISHER: ${{ needs.propose.outputs.publisher }}
          TAG: ${{ needs.propose.outputs.tag }}
        run: GH_HOST=${GITHUB_SERVER_URL#*://} gh workflow run "$PUBLISHER" --repo "$GITHUB_REPOSITORY" --ref "$TAG"
