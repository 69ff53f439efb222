import type { StackTools } from '../tool-table.js';

const pipx = (name: string, version = ''): string[] => [
  `pipx install ${name}${/^\d+\.\d+\.\d+$/.test(version) ? `==${version}` : ''}`,
];

export const tools: StackTools = {
  launchers: [
    /^(uv run|uvx|uv tool run|pipx run|poetry run)( (--(with|python|group|extra|package|project|directory|from|spec|env-file|only-group)|-p) \S+| -\S+)* /,
    /^(python[\d.]*|py)( -[WX] \S+| -[A-Za-ln-z]\S*)* -I?m /,
    /^coverage run( --(source|rcfile|omit|include) \S+| -(?!m )\S+)* (-m )?/,
    /^python[\d.]*( -[WX] \S+| -\S+)* (?=\S*manage\.py)/,
  ],
  purposes: {
    // Whatever pip installs belongs in the project's environment, tools too.
    install:
      /^((uv )?pip[\d.]* install|(poetry|pdm|pipenv)( -\S+)* (install|sync)|uv (pip )?sync|pip-sync|setup\.py (develop|install))\b/,
    tool: /^((pipx|uv tool|uv python) (install|inject|pin)|poetry (config|self|env use)|venv|virtualenv|uv venv)\b/,
    repin: /^(uv lock .*(--upgrade|-U)|uv .*--resolution[ =]lowest|poetry update)/,
    prepare:
      /^(manage\.py (migrate|collectstatic|compilemessages|loaddata|createcachetable)|alembic upgrade|flask db upgrade)/,
    lint: /^(ruff|flake8|pylint|black|isort|pycodestyle|pyflakes|pydocstyle|yapf|djlint|vulture|deptry|lint-imports|hatch fmt|poetry check|uv lock --(check|locked)|manage\.py (check|makemigrations .*--check))\b/,
    types: /^(mypy|(based)?pyright|pyre|pytype|(ty|pyrefly) check)\b/,
    tests:
      /^(pytest|py\.test|unittest|nose2|nosetests|hatch test|(manage\.py|django-admin|django|(python[\d.]* )?setup\.py) test)\b/,
    security: /^(pip[-_]audit|safety|bandit|uv audit)\b/,
    spelling: /^codespell\b/,
    package:
      /^(build( |$)|pyproject-build|(uv|poetry|pdm|hatch|flit|mkdocs) build|twine check|sphinx-build|(python[\d.]* )?setup\.py (sdist|bdist))/,
    report: /^coverage (xml|html|json|lcov)\b/,
    deploy: /^(twine upload|(uv|poetry|pdm|hatch|flit) publish|zappa )/,
  },
  actions: {
    'actions/setup-python': () => [],
    'astral-sh/setup-uv': ({ version }) => pipx('uv', version),
    'snok/install-poetry': ({ version }) => pipx('poetry', version),
    'abatilo/actions-poetry': (inputs) => pipx('poetry', inputs['poetry-version']),
    'gr1n/setup-poetry': (inputs) => pipx('poetry', inputs['poetry-version']),
    'pdm-project/setup-pdm': ({ version }) => pipx('pdm', version),
    'pypa/hatch': ({ version }) => pipx('hatch', version),
    'wntrblm/nox': () => pipx('nox'),
    'pre-commit/action': ({ extra_args: args = '--all-files' }) => [
      `pipx run pre-commit run --show-diff-on-failure ${args}`,
    ],
    'j178/prek-action': ({ 'extra-args': args = '--all-files' }) => [
      `pipx run prek run --show-diff-on-failure ${args}`,
    ],
    'psf/black': ({ options = '--check --diff', src = '.', version = '' }) => [
      `pipx run --spec 'black${/^\d/.test(version) ? '==' : ''}${version}' black ${options} ${src}`,
    ],
    ...Object.fromEntries(
      ['astral-sh/ruff-action', 'chartboost/ruff-action'].map((name) => [
        name,
        ({ args = 'check', src = '.', version = '' }) => [
          `pipx run ruff${/^\d/.test(version) ? `==${version}` : ''} ${args} ${src}`,
        ],
      ]),
    ),
  },
};
