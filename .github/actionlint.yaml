# For .ci/lint-workflows.
paths:
  .github/workflows/release-pull-request.yml:
    ignore:
      # GitHub added it to the `job` context after this release of actionlint.
      - property "workflow_repository" is not defined
