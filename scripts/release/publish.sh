#!/usr/bin/env bash
# Publishes HEAD with the folder that prepare.ts wrote: publish.sh FOLDER TAG [MAJOR_TAG]
# It holds the write token, so it runs only git and gh. A second run finishes what the first left undone.
set -euo pipefail
folder=$1 tag=$2 major_tag=${3:-}

push() {
  git -c credential.helper= -c 'credential.helper=!gh auth git-credential' push --quiet origin "$@" && return
  echo "::error title=Not released::Could not push ${*: -1}. If a rule protects tags, or workflow files have changed, set up the release App: docs/project/releasing.md."
  exit 1
}

(cd "$folder/assets" && sha256sum --check --quiet SHA256SUMS)

# Running an old job again must not take callers back to its commit.
if [ -n "$major_tag" ] && current=$(git rev-parse --quiet --verify "refs/tags/$major_tag^{commit}") &&
  [ "$current" != "$(git rev-parse HEAD)" ] && git merge-base --is-ancestor HEAD "$current"; then
  echo "::error title=Not released::$major_tag is already on a later commit."
  exit 1
fi

push "HEAD:refs/tags/$tag"

draft=$(gh release view "$tag" --json isDraft --jq .isDraft 2>/dev/null) || draft=absent
if [ "$draft" = absent ]; then
  prerelease=$([ -n "$major_tag" ] && echo false || echo true)
  gh release create "$tag" --draft --verify-tag --prerelease="$prerelease" --title "$tag" --notes-file "$folder/notes.md"
fi
# An immutable release takes no assets once it is published.
if [ "$draft" != false ]; then
  gh release upload "$tag" --clobber "$folder"/assets/*
  gh release edit "$tag" --draft=false
fi

# Last, as this is the moment when every caller starts to run it.
[ -z "$major_tag" ] || push --force "HEAD:refs/tags/$major_tag"
echo "Released $tag."
