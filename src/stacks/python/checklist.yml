# What meets each item of src/rules/standards/checklist.yml, whose head explains the fields.

linter:
  tools: [Ruff, Pylint]
  run: ruff check .
  evidence:
    - file: [ruff.toml, .ruff.toml, .flake8, .pylintrc, pylintrc]
    - { file: [pyproject.toml, setup.cfg, tox.ini], contains: '^\[(tool\.)?(ruff|pylint|flake8)' }
    - runs: \b(ruff|flake8|pylint|pyflakes|pycodestyle|prospector)\b

formatter:
  tools: [Ruff, Black]
  run: ruff format --check .
  evidence:
    - file: [.style.yapf]
    - { file: [pyproject.toml, ruff.toml, .ruff.toml], contains: '^\[(tool\.(black|yapf|ruff\.format)|format)\]' }
    - runs: ruff[ -]format|\b(black|yapf|autopep8)\b

tests:
  tools: [pytest]
  run: pytest
  evidence:
    - tests: true
    - runs: \b(pytest|unittest|doctest)\b

strict-types:
  tools: [mypy with `strict`, Pyright]
  run: mypy --strict .
  evidence:
    - file: [pyproject.toml, setup.cfg, mypy.ini, .mypy.ini, pyrightconfig.json]
      contains: ^[ \t]*(strict|disallow_untyped_defs)\s*=\s*[Tt]rue|typeCheckingMode\W+strict
    - runs: mypy.*--strict

coverage:
  tools: [coverage.py's `fail_under`]
  run: pytest --cov --cov-fail-under={minimum}
  evidence:
    - file: [pyproject.toml, setup.cfg, tox.ini, pytest.ini, .coveragerc]
      contains: fail[-_]under[=\s]+(\d+(?:\.\d+)?)

dependency-audit:
  tools: [pip-audit, OSV-Scanner]
  run: pip-audit
  evidence:
    - runs: pip[-_]audit|uv audit|safety (check|scan)

reproducible-builds:
  tools: [uv, pip-tools]
  run: uv sync --locked
  evidence:
    - runs: \buv .*--(locked|frozen)|UV_(LOCKED|FROZEN)|--require-hashes|pipenv (sync|install --deploy)
    - file: [poetry.lock]

complexity:
  tools: [Ruff's C901]
  run: ruff check --select C901 .
  evidence:
    - { file: [pyproject.toml, '*ruff.toml', setup.cfg, .flake8, tox.ini], contains: 'max[-_]complexity|"C901?"' }
    - runs: \b(xenon|radon)\b|--select C90

import-boundaries:
  tools: [Import Linter, Tach]
  run: lint-imports
  evidence:
    - file: [.importlinter, tach.toml]
    - { file: [pyproject.toml, setup.cfg], contains: importlinter|banned-api }
