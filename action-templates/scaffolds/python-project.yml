# Each key is a path, and its value the file. {{name}} and {{module}} are filled in.
README.md: |
  # {{name}}

  Say here what this project does.

  ## Usage

  ```sh
  pip install --editable .
  ```
.gitignore: |
  .DS_Store
  __pycache__/
  *.egg-info/
  .pytest_cache/
  .venv/
  dist/
  .env
pyproject.toml: |
  [build-system]
  requires = ["hatchling"]
  build-backend = "hatchling.build"

  [project]
  name = "{{name}}"
  version = "0.1.0"
  readme = "README.md"
  requires-python = ">=3.11"

  [tool.ruff.lint]
  extend-select = ["B", "I", "UP"]

  [tool.mypy]
  strict = true
  files = ["src"]

  [tool.pytest.ini_options]
  testpaths = ["tests"]
'src/{{module}}/__init__.py': |
  def greet(name: str) -> str:
      return f"Hello, {name}!"
tests/test_greet.py: |
  from {{module}} import greet


  def test_greets_by_name() -> None:
      assert greet("world") == "Hello, world!"
