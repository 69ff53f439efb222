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

type-docs:
  tools: [Sphinx's autodoc, mkdocstrings, pdoc]
  evidence:
    - { file: [docs/conf.py, doc/conf.py, docs/source/conf.py, mkdocs.y*ml], contains: 'autodoc|autoapi|mkdocstrings' }
    - runs: \b(pdoc3?|pydoctor|quartodoc|sphinx-apidoc)\b

notebook-outputs:
  tools: [nbstripout, Jupytext]
  when:
    # Those of the documentation are there to show their outputs.
    - path: ['**/*.ipynb', '!**/{doc,docs,tutorials}/**']
  evidence:
    - file: [jupytext.toml, .jupytext*]
    - { file: [.gitattributes, pyproject.toml], contains: 'nbstripout|nb-clean|jupytext|ipynb\s+filter=' }
    - runs: nbstripout|nb-clean|jupytext|nbdev_clean|--clear-output|ClearOutput

data-validation:
  tools: [pandera, Great Expectations]
  when:
    # A web service that exports a table is not a data project.
    - file:
        &requirements [
          pyproject.toml,
          requirements*.txt,
          requirements*.in,
          Pipfile,
          setup.py,
          setup.cfg,
          environment.y*ml,
        ]
      contains: \b(pandas|polars|pyspark|dask)\b
      unless: { file: *requirements, contains: '\b([Dd]jango|[Ff]lask|[Ff]ast[Aa][Pp][Ii])\b' }
  evidence:
    - {
        file: *requirements,
        contains: 'pandera|great[-_]expectations|pointblank|patito|dataframely|pydeequ|soda-core|frictionless|dbt-',
      }

data-versioning:
  tools: [DVC, MLflow]
  when:
    - file: *requirements
      contains: \b(scikit-learn|torch|tensorflow|keras|xgboost|lightgbm|catboost)\b
      # One that only runs a finished model has no runs to record.
      unless: { file: *requirements, contains: '\b([Dd]jango|[Ff]lask|[Ff]ast[Aa][Pp][Ii])\b' }
  evidence:
    - path: [.dvc, '**/{dvc.yaml,*.dvc,MLproject}']
    - {
        file: *requirements,
        contains: '\b(dvc|mlflow|wandb|clearml|neptune|comet[-_]ml|lakefs|kedro|metaflow|zenml)\b',
      }
