# shellcheck shell=bash
# For the scripts beside it: each names the Debian packages that it needs, and then calls install_missing.

missing=()

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

# Takes a program, and the packages that provide it.
need() { command -v "$1" >/dev/null || missing+=("${@:2}"); }

need_venv() { python3 -c 'import ensurepip' 2>/dev/null || missing+=(python3-venv); }

install_missing() {
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing ${missing[*]}"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends "${missing[@]}" >/dev/null
}
