# yaml-language-server: $schema=../schema/policy.schema.json
profile: strict

ignore:
  # Other repositories' files, not docs or packages of this one.
  - action-templates/community/**
  - action-templates/sync/**

# This repository is its own template: see sync-manifest.yml.
sync:
  - repository: .
