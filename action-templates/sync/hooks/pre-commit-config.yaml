# `pre-commit install` turns these on. They run what CI runs, and need `governance` on the path.
minimum_pre_commit_version: 3.2.0
default_install_hook_types: [pre-commit, pre-push]
repos:
  - repo: local
    hooks:
      - id: lint
        name: lint
        entry: governance qa --only lint
        language: system
        pass_filenames: false
        stages: [pre-commit]
      - id: types-and-tests
        name: types and tests
        entry: governance qa --only types,tests
        language: system
        pass_filenames: false
        always_run: true
        stages: [pre-push]
