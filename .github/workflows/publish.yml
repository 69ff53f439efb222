# Releases the tag that the run was started on. See docs/guides/publishing.md.
name: Publish

on:
  workflow_call:
    inputs:
      registry:
        description: '`npm` or `pypi` publishes there, `none` only makes the GitHub release, and `auto` follows the manifests.'
        type: string
        default: auto
      attest:
        description: '`true`, `false`, or `auto`, which attests in public repositories on github.com.'
        type: string
        default: auto
      environment:
        description: The environment of the job that publishes to npm.
        type: string
        default: release
      working-directory:
        description: The folder of the project or package to release.
        type: string
        default: .
      runs-on:
        description: The runner's label, or several as a JSON list. The npm job always takes a hosted runner, as npm requires.
        type: string
        default: ubuntu-latest
    secrets:
      source-token:
        description: Reads private repositories that the policy extends.
        required: false
      env:
        description: Lines of `NAME=value` that setup and the build need, such as a read-only token for private packages.
        required: false
    outputs:
      version:
        description: The version that was released.
        value: ${{ jobs.release.outputs.version }}
      pypi:
        description: '`true` when the artifact `release-pypi` holds files for the caller to publish.'
        value: ${{ jobs.release.outputs.pypi }}

permissions:
  contents: read

jobs:
  # Checks the tag, and reads the policy, so that the job that runs the repository's code is not given source-token.
  plan:
    runs-on: &usual-runner ${{ startsWith(inputs.runs-on, '[') && fromJSON(inputs.runs-on) || inputs.runs-on }}
    timeout-minutes: 10
    outputs:
      legs: ${{ steps.plan.outputs.legs }}
      settings: ${{ steps.plan.outputs.settings }}
    steps:
      - name: Check the input attest
        if: ${{ !contains(fromJSON('["auto", "true", "false"]'), inputs.attest) }}
        shell: bash
        run: |
          echo '::error title=Not released::The input attest must be auto, true or false.'
          exit 2
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          fetch-depth: 0
      - id: plan
        name: Check the tag
        uses: $/actions/qa
        with:
          mode: plan
          release: ${{ github.ref }}
          registry: ${{ inputs.registry }}
          path: ${{ inputs.working-directory }}
          base: none
          source-token: ${{ secrets.source-token }}

  # The only job that runs the repository's code. It can write nothing, and takes no cache that another run wrote.
  build:
    needs: plan
    runs-on: *usual-runner
    timeout-minutes: ${{ fromJSON(needs.plan.outputs.legs).release.minutes }}
    env:
      LEG: ${{ toJSON(fromJSON(needs.plan.outputs.legs).release) }}
    outputs:
      release: ${{ steps.build.outputs.release }}
      npm: ${{ steps.build.outputs.npm }}
      pypi: ${{ steps.build.outputs.pypi }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          submodules: ${{ fromJSON(env.LEG).checkout.submodules }}
          lfs: ${{ fromJSON(env.LEG).checkout.lfs }}
          fetch-depth: 0
      - if: fromJSON(env.LEG).install.node
        uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: ${{ fromJSON(env.LEG).install.node }}
          package-manager-cache: false
      - if: fromJSON(env.LEG).install.python
        uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
        with:
          python-version: ${{ fromJSON(env.LEG).install.python }}
          allow-prereleases: true
      # The qa action installs uv, which would otherwise follow .python-version.
      - if: fromJSON(env.LEG).install.uv
        name: Keep uv to that Python
        shell: bash
        env:
          VERSION: ${{ fromJSON(env.LEG).install.uv }}
        run: echo "UV_PYTHON=$VERSION" >>"$GITHUB_ENV"
      - if: fromJSON(env.LEG).install.go
        uses: actions/setup-go@b7ad1dad31e06c5925ef5d2fc7ad053ef454303e # v7.0.0
        with:
          go-version: ${{ fromJSON(env.LEG).install.go }}
          cache: false
      - if: fromJSON(env.LEG).install.dotnet
        uses: actions/setup-dotnet@a98b56852c35b8e3190ac28c8c2271da59106c68 # v6.0.0
        with:
          dotnet-version: ${{ fromJSON(env.LEG).install.dotnet }}
      - if: fromJSON(env.LEG).install.java
        uses: actions/setup-java@b6effb05e454b25005698d916606bdc6ffcbf961 # v5.7.0
        with:
          distribution: temurin
          java-version: ${{ fromJSON(env.LEG).install.java }}
      # As in qa.yml, other owners' actions have to be allowed only where they run.
      - if: >-
          fromJSON(env.LEG).install.php || fromJSON(env.LEG).install.ruby ||
          fromJSON(env.LEG).install.rust || fromJSON(env.LEG).install.terraform
        name: Unpack the installers
        uses: $/actions/qa
        with:
          mode: installers
      - if: fromJSON(env.LEG).install.php
        uses: ./.git/governance-installers/php
        with:
          version: ${{ fromJSON(env.LEG).install.php }}
      - if: fromJSON(env.LEG).install.ruby
        uses: ./.git/governance-installers/ruby
        with:
          version: ${{ fromJSON(env.LEG).install.ruby }}
      - if: fromJSON(env.LEG).install.rust
        uses: ./.git/governance-installers/rust
        with:
          version: ${{ fromJSON(env.LEG).install.rust }}
          cache: false
      - if: fromJSON(env.LEG).install.terraform
        uses: ./.git/governance-installers/terraform
        with:
          version: ${{ fromJSON(env.LEG).install.terraform }}
      - id: build
        name: Build with the package gate
        uses: $/actions/qa
        with:
          release: ${{ github.ref }}
          registry: ${{ inputs.registry }}
          path: ${{ inputs.working-directory }}
          base: none
          cache: false
          settings: ${{ needs.plan.outputs.settings }}
          env: ${{ secrets.env }}
      - uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: release-build
          path: ${{ steps.build.outputs.release-folder }}
          if-no-files-found: error
          overwrite: true

  # Attestations of a private repository need GitHub Enterprise Cloud, and GitHub Enterprise Server has none.
  attest:
    needs: build
    if: >-
      inputs.attest == 'true' ||
      (inputs.attest == 'auto' && !github.event.repository.private && github.server_url == 'https://github.com')
    runs-on: *usual-runner
    timeout-minutes: 10
    permissions:
      attestations: write
      id-token: write
    steps:
      - &download-build
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: release-build
          path: ${{ runner.temp }}/release
      - uses: actions/attest@1e69f48acb82d1966a394da916b4c1698aa569d6 # v4.2.2
        with:
          subject-path: ${{ runner.temp }}/release/assets/*

  release:
    needs: [build, attest]
    if: >-
      !cancelled() && needs.build.result == 'success' &&
      contains(fromJSON('["success", "skipped"]'), needs.attest.result)
    runs-on: *usual-runner
    timeout-minutes: 15
    permissions:
      contents: write
    outputs:
      version: ${{ fromJSON(needs.build.outputs.release).version }}
      pypi: ${{ steps.pypi.outcome == 'success' }}
    steps:
      - *download-build
      - if: needs.attest.result == 'skipped' && inputs.attest == 'auto'
        shell: bash
        run: echo '::notice title=No provenance::Where the plan has attestations, set the input attest to true.'
      - name: Make the release, or take the files of the one that an earlier run made
        shell: bash
        working-directory: ${{ runner.temp }}/release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_ENTERPRISE_TOKEN: ${{ github.token }}
          PRERELEASE: ${{ fromJSON(needs.build.outputs.release).prerelease }}
          LATEST: ${{ fromJSON(needs.build.outputs.release).latest }}
          PYPI: ${{ needs.build.outputs.pypi }}
        run: |
          export GH_HOST=${GITHUB_SERVER_URL#*://} GH_REPO=$GITHUB_REPOSITORY tag=$GITHUB_REF_NAME
          refuse() { echo "::error title=Not released::$1" && exit 1; }
          tagged=$(gh api "repos/$GH_REPO/commits/tags/$tag" --jq .sha) || refuse "Could not look for the tag $tag. Run this job again."
          [ "$tagged" = "$GITHUB_SHA" ] || refuse "$tag has moved since this run built it. Use the run of its new commit."

          # Whether it is a draft, and then its assets. Any other failure than "not found" must not lead to a second release.
          if ! state=$(gh release view "$tag" --json isDraft,assets --jq '.isDraft, .assets[].name' 2>view.log); then
            grep -q 'release not found' view.log || { cat view.log && refuse "Could not look for the release $tag. Run this job again."; }
            gh release create "$tag" --draft --verify-tag --title "$tag" --notes-file notes.md
            state=true
          fi
          draft=$(head -n 1 <<<"$state")

          if [ "$draft" = false ] && grep -qx release.json <<<"$state"; then
            # A second build may differ from the first, and the registries must get what was released.
            rm -r assets
            gh release download "$tag" --dir assets
            grep -q "\"commit\": *\"$GITHUB_SHA\"" assets/release.json ||
              refuse "$tag is already released, from another commit. Release the next version."
            (cd assets && sha256sum --check --quiet SHA256SUMS) || refuse "The assets of $tag were changed after it was released."
            echo "$tag is already released."
          else
            (cd assets && sha256sum --check --quiet SHA256SUMS)
            # release.json goes last, as the sign that the rest has arrived.
            files=()
            for file in assets/*; do [ "$file" = assets/release.json ] || files+=("$file"); done
            { gh release upload "$tag" --clobber "${files[@]}" && gh release upload "$tag" --clobber assets/release.json; } ||
              refuse "Could not add the files to $tag. Run this job again. An immutable release takes files only as a draft."
            [ "$draft" = false ] || gh release edit "$tag" --draft=false --prerelease="$PRERELEASE" --latest="$LATEST"
          fi

          mkdir pypi
          while read -r file; do [ -z "$file" ] || cp "assets/${file##*/}" pypi; done <<<"$PYPI"
      - if: needs.build.outputs.npm
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: release-npm
          path: ${{ runner.temp }}/release/assets/*.tgz
          if-no-files-found: error
          overwrite: true
      - id: pypi
        if: needs.build.outputs.pypi
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: release-pypi
          path: ${{ runner.temp }}/release/pypi
          if-no-files-found: error
          overwrite: true

  # npm trusts the calling workflow's file, so this job may be here. PyPI does not, so its job is in the starter.
  npm:
    needs: [build, release]
    if: ${{ !cancelled() && needs.release.result == 'success' && needs.build.outputs.npm }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    environment: ${{ inputs.environment }}
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: release-npm
      # Trusted publishing needs npm 11.5.1, which comes with Node 24.
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - name: Publish what npm does not have yet
        shell: bash
        env:
          PACKAGES: ${{ needs.build.outputs.npm }}
        run: |
          refuse() { echo "::error title=Not published::$1" && exit 1; }
          while read -r -u 3 file package channel registry; do
            file=./${file##*/}
            # Without --tag, npm will not take "latest" from a higher version that was published in the meantime.
            [ "$channel" != latest ] || channel=
            built=sha512-$(openssl dgst -sha512 -binary "$file" | base64 -w 0)
            there=$(npm view ${registry:+"--registry=$registry"} -- "$package" dist.integrity 2>/dev/null) || there=
            if [ "$there" = "$built" ]; then
              echo "$package is already published."
            elif [ -n "$there" ]; then
              refuse "npm has $package with other contents than the release. Release the next version."
            elif ! npm publish "$file" --ignore-scripts ${channel:+"--tag=$channel"} 2>&1 | tee publish.log; then
              # A restricted package cannot be read without a token, so only the refusal tells that it is there.
              grep -qiE 'cannot publish over|EPUBLISHCONFLICT|already present' publish.log ||
                refuse "npm refused $package. Its trusted publisher must name this repository, the calling workflow's file and this job's environment. If a higher version is out, run all jobs again."
              echo "::warning title=Not compared::npm already has $package, and did not show its contents."
            fi
          done 3<<<"$PACKAGES"
