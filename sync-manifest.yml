# yaml-language-server: $schema=schema/sync-manifest.schema.json
#
# What this repository offers as a template. See docs/guides/writing-templates.md.

vars:
  PROJECT_NAME: { description: The name in a new pyproject.toml, default: app }

bundles:
  core:
    description: Editor, line-end, ignore and Markdown defaults for any repository.
    required: true
    files:
      - { src: action-templates/sync/core/editorconfig, dest: .editorconfig, mode: merge }
      - { src: action-templates/sync/core/gitattributes, dest: .gitattributes, mode: marker-preserve }
      - { src: action-templates/sync/core/gitignore, dest: .gitignore, mode: marker-preserve }
      - src: action-templates/sync/core/markdownlint.yml
        dest: .markdownlint.yml
        mode: seed
        unless: ['.markdownlint{.*,rc,-cli2.*}']

  github:
    description: The callers of this suite's workflows, Dependabot for actions, and a pull request template.
    requires: [core]
    files:
      - { src: 'workflows/{qa,health-audit,template-sync}.yml', dest: .github/workflows, mode: merge, header: true }
      - { src: action-templates/sync/github/dependabot.yml, dest: .github/dependabot.yml, mode: seed }
      - {
          src: action-templates/sync/github/pull-request-template.md,
          dest: .github/pull_request_template.md,
          mode: seed,
        }

  node:
    description: Strict TypeScript, Prettier and VS Code settings.
    requires: [core]
    files:
      - { src: action-templates/sync/node/gitignore, dest: .gitignore, mode: marker-preserve }
      - { src: action-templates/sync/node/prettierignore, dest: .prettierignore, mode: marker-preserve }
      - src: action-templates/sync/node/prettierrc.json
        dest: .prettierrc.json
        mode: seed
        unless: ['.prettierrc*', 'prettier.config.*']
      - { src: action-templates/sync/node/tsconfig.base.json, dest: tsconfig.base.json, mode: merge }
      - { src: action-templates/sync/node/settings.jsonc, dest: .vscode/settings.json, mode: marker-preserve }
      - { src: action-templates/sync/node/tasks.jsonc, dest: .vscode/tasks.json, mode: marker-preserve }
      - { src: action-templates/sync/node/extensions.json, dest: .vscode/extensions.json, mode: seed }

  python:
    description: Ruff, strict mypy, pytest with a coverage floor, pre-commit and VS Code settings.
    requires: [core]
    files:
      - { src: action-templates/sync/python/project.toml, dest: pyproject.toml, mode: seed }
      - { src: action-templates/sync/python/gitignore, dest: .gitignore, mode: marker-preserve }
      - { src: action-templates/sync/python/gitattributes, dest: .gitattributes, mode: marker-preserve }
      - { src: action-templates/sync/python/pre-commit-config.yaml, dest: .pre-commit-config.yaml, mode: merge }
      - { src: action-templates/sync/python/settings.jsonc, dest: .vscode/settings.json, mode: marker-preserve }
      - { src: action-templates/sync/python/tasks.jsonc, dest: .vscode/tasks.json, mode: marker-preserve }
      - { src: action-templates/sync/python/extensions.json, dest: .vscode/extensions.json, mode: seed }

  go:
    description: golangci-lint, and git settings for Go.
    requires: [core]
    files:
      - { src: action-templates/sync/go/gitignore, dest: .gitignore, mode: marker-preserve }
      - { src: action-templates/sync/go/gitattributes, dest: .gitattributes, mode: marker-preserve }
      - { src: action-templates/sync/go/extensions.json, dest: .vscode/extensions.json, mode: seed }
      - src: action-templates/sync/go/golangci.yml
        dest: .golangci.yml
        mode: seed
        unless: ['.golangci.*']

  rust:
    description: rustfmt, Clippy, and git settings for Rust.
    requires: [core]
    files:
      - { src: action-templates/sync/rust/gitignore, dest: .gitignore, mode: marker-preserve }
      - { src: action-templates/sync/rust/gitattributes, dest: .gitattributes, mode: marker-preserve }
      - { src: action-templates/sync/rust/extensions.json, dest: .vscode/extensions.json, mode: seed }
      - src: action-templates/sync/rust/rustfmt.toml
        dest: rustfmt.toml
        mode: seed
        unless: [.rustfmt.toml]
      - src: action-templates/sync/rust/clippy.toml
        dest: clippy.toml
        mode: seed
        unless: [.clippy.toml]

  java:
    description: Git settings for Maven and Gradle builds.
    requires: [core]
    files:
      - { src: action-templates/sync/java/gitignore, dest: .gitignore, mode: marker-preserve }
      - { src: action-templates/sync/java/gitattributes, dest: .gitattributes, mode: marker-preserve }
      - { src: action-templates/sync/java/extensions.json, dest: .vscode/extensions.json, mode: seed }

  docker:
    description: hadolint, and what stays out of an image.
    requires: [core]
    files:
      - { src: action-templates/sync/docker/gitattributes, dest: .gitattributes, mode: marker-preserve }
      # A build may need a .env that is committed.
      - src: action-templates/sync/docker/dockerignore
        dest: .dockerignore
        mode: seed
        unless: [.env]
      - src: action-templates/sync/docker/hadolint.yaml
        dest: .hadolint.yaml
        mode: seed
        unless: [.hadolint.yml]

  renovate:
    description: Weekly, grouped updates by Renovate.
    requires: [core]
    files:
      - src: action-templates/sync/renovate/renovate.json
        dest: renovate.json
        mode: seed
        unless: ['{,.github/,.gitlab/}renovate.json*', '.renovaterc*']

  make:
    description: Make targets that call `governance qa`.
    requires: [core]
    files:
      - { src: action-templates/sync/make/governance.mk, dest: governance.mk, mode: merge }
      - src: action-templates/sync/make/Makefile
        dest: Makefile
        mode: seed
        unless: [GNUmakefile]

  hooks:
    description: For any stack, the lint gate before a commit, and types and tests before a push.
    requires: [core]
    files:
      - { src: action-templates/sync/hooks/pre-commit-config.yaml, dest: .pre-commit-config.yaml, mode: merge }
