# yaml-language-server: $schema=../schema/policy.schema.json
profile: strict

ignore:
  # Other repositories' files, not packages of this one.
  - action-templates/sync/**
