# yaml-language-server: $schema=../schema/policy.schema.json

# This repository is its own template: see sync-manifest.yml.
sync:
  - repository: .
