ignored:
  # Debian and Alpine drop old versions of a package, so a pinned one stops installing.
  - DL3008
  - DL3018
