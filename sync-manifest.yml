# yaml-language-server: $schema=schema/sync-manifest.schema.json
#
# What this repository offers as a template. See docs/writing-templates.md.

vars:
  PROJECT_NAME: { description: The name in a new pyproject.toml, default: app }

bundles:
  core:
    description: Editor, line-end and ignore defaults for any repository.
    required: true
    files:
      - { src: action-templates/sync/core/editorconfig, dest: .editorconfig, mode: merge }
      - { src: action-templates/sync/core/gitattributes, dest: .gitattributes, mode: marker-preserve }
      - { src: action-templates/sync/core/gitignore, dest: .gitignore, mode: marker-preserve }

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
      - { src: action-templates/sync/node/prettierrc.json, dest: .prettierrc.json, mode: seed }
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
