import { expect, test } from '@jest/globals';
import { planningFor } from '../../../src/features/restructure/planning.js';
import { planStep } from '../../../src/features/restructure/step.js';
import { Policy } from '../../../src/policy/policy.js';
import { OFFLINE_FACTS } from '../../../src/snapshot/facts.js';
import { governanceInProcess } from '../../support/in-process.js';
import { governance } from '../../support/process.js';
import { createRepository } from '../../support/repository.js';
import { snapshotOf } from '../../support/rules.js';
import { NOW, rollback, stateOf } from './setup.js';

const built = (backend, rest = '') => `[build-system]\nbuild-backend = "${backend}"\n[project]\nname = "shop"\n${rest}`;
const SETUPTOOLS = 'setuptools.build_meta';
const setupPy = (args, head = '') => ({ 'setup.py': `import setuptools\n${head}setup(name="shop", ${args})\n` });
const toml = (backend, rest) => ({ 'pyproject.toml': built(backend, rest) });
const ci = (script) => ({ '.github/workflows/ci.yml': `on: push\njobs:\n  a:\n    steps:\n      - run: ${script}\n` });

async function moved(files) {
  const snapshot = snapshotOf({ ...toml(SETUPTOOLS, ''), 'shop/__init__.py': '', 'shop/db.py': '', ...files });
  const change = { op: 'move', from: 'shop', to: 'src/shop', reason: '' } as const;
  const subject = { snapshot, facts: OFFLINE_FACTS, policy: new Policy([]), marks: [], now: NOW };
  const { edits, obstacles } = await planStep(await planningFor(subject, snapshot, [change]), change);
  return { obstacles, edited: edits.map(({ bytes }: any) => bytes.toString()).join('') };
}

test.each([
  [setupPy('packages=["shop", "shop.api"]'), 'package_dir={"": "src"}, packages=["shop", "shop.api"]'],
  [setupPy('packages=find_packages(exclude=["tests"])'), 'find_packages("src", exclude=["tests"])'],
  [setupPy('packages=find_packages(where="."), package_dir={"": "."}'), '(where="src"), package_dir={"": "src"})'],
  [
    setupPy('packages=[P]', 'P = "shop"\nopen(join(here, P, "db.py"))\n'),
    'P = "shop"\nopen(join(here, "src", P, "db.py"))',
  ],
  [
    setupPy('', 'open(join("shop", "db.py"))\nopen("shop/db.py")\n'),
    'join("src/shop", "db.py"))\nopen("src/shop/db.py")',
  ],
  [
    { 'setup.cfg': '[options]\r\npackages = find:\r\n' },
    '    = src\r\npackages = find:\r\n\r\n[options.packages.find]\r\nwhere = src',
  ],
  [toml(SETUPTOOLS, '[tool.setuptools]\npackages = ["shop"]\n'), 'package-dir = { "" = "src" }\npackages = ["shop"]'],
  [toml(SETUPTOOLS, '[tool.setuptools.packages.find]\ninclude = ["shop"]\n'), 'where = ["src"]\ninclude = ["shop"]'],
  [toml('poetry.core', '[tool.poetry]\npackages = [{include = "shop"}]\n'), '{include = "shop", from = "src"}'],
  [toml('poetry.core', '[[tool.poetry.packages]]\ninclude = "shop"\n'), 'from = "src"\ninclude = "shop"'],
  [toml('hatchling.build', '[tool.hatch.build.targets.wheel]\npackages = ["shop"]\n'), 'packages = ["src/shop"]'],
  [
    toml('hatchling.build', '[tool.hatch.build]\ninclude = ["/shop"]\n'),
    '["/src/shop"]\n\n[tool.hatch.build.targets.wheel]\nsources = ["src"]',
  ],
  [
    toml('flit_core.buildapi', '[tool.flit.module]\nname = "shop"\n[tool.flit.sdist]\nexclude = ["shop/db.py"]\n'),
    'name = "shop"\n[tool.flit.sdist]\nexclude = ["src/shop/db.py"]',
  ],
  [toml('pdm.backend', '[tool.pdm.build]\nincludes = ["shop"]\n'), 'package-dir = "src"\nincludes = ["src/shop"]'],
  [
    { 'pytest.ini': '[pytest]\npythonpath = .\naddopts = --cov shop\ntestpaths = shop\n' },
    '. src\naddopts = --cov shop\ntestpaths = src/shop',
  ],
  [
    { '.coveragerc': '[run]\nsource = shop\nomit =\n  shop/db.py\n  */shop/x.py\n' },
    'source = shop\nomit =\n  src/shop/db.py\n  */shop/x.py',
  ],
  [{ 'mypy.ini': '[mypy]\nfiles = shop\n[mypy-shop.db]\n' }, 'mypy_path = src\nfiles = src/shop\n[mypy-shop.db]'],
  [
    { Makefile: 'a:\n\tflake8 shop\n\tmypy -p shop\n\tpython -m shop\n' },
    'flake8 src/shop\n\tmypy -p shop\n\tpython -m shop',
  ],
  [toml('uv_build', '[tool.uv.build-backend]\nmodule-root = ""\n'), 'module-root = "src"'],
  [{ 'MANIFEST.in': 'graft shop\n' }, 'graft src/shop'],
])('%j is pointed at src/', async (files, expected) => {
  expect(await moved(files)).toEqual({ obstacles: [], edited: expect.stringContaining(expected) });
});

test('imports, module names and paths within the package stay', async () => {
  const files = {
    'main.py': 'import shop.db\nfrom shop import db\nimport_module(f"shop.{a}")\nmock("shop.db")\nagent = "shop/1.0"\n',
    'shop/api/files.py': 'HERE = Path(__file__).parent\nDATA = HERE.parent / "data"\n',
    'shop/migrations/0001.py': '',
    Dockerfile: 'COPY . .\nRUN pip install \\\n  .\nCMD ["uvicorn", "shop.db:app"]\n',
    ...ci('pip install -e . && python -m unittest'),
  };
  expect(await moved(files)).toEqual({ obstacles: [], edited: '' });
});

test.each([
  [{ 'pyproject.toml': '[project]\nname = "shop"\n' }, 'nothing installs'],
  [toml('maturin', ''), 'build backend `maturin`'],
  [{ ...setupPy('packages=find_packages()'), 'cart/__init__.py': '' }, 'also ships `cart`'],
  [setupPy('packages=PACKAGES'), 'computes its list'],
  [setupPy('', 'import shop\n'), 'setup.py imports `shop`'],
  [
    { 'shop/db.py': 'HERE = dirname(__file__)\nopen(join(HERE, "..", "VERSION"))\n' },
    'shop/db.py:2 finds files outside',
  ],
  [{ Dockerfile: 'COPY shop /app\n' }, 'Dockerfile:1'],
  [{ Makefile: 'CODE = shop tests\n' }, 'Makefile:1'],
  [ci('python -m unittest'), 'without installing'],
  [ci('python -m shop.db'), 'CI runs `python -m shop.db` without'],
  [{ Dockerfile: 'COPY . .\nCMD ["uvicorn", "shop.db:app"]\n' }, 'Dockerfile runs'],
])('%j is refused', async (files, why) => {
  expect((await moved(files)).obstacles).toEqual([expect.stringContaining(why)]);
});

test('a review shows the risk and the tree after the plan, and the move can be undone', async () => {
  const repository = createRepository({
    ...toml(SETUPTOOLS, '[tool.setuptools]\npackages = ["shop"]\n'),
    'shop/__init__.py': '',
    'tests/test_shop.py': 'import shop\n',
    'seed_data.py': '',
  });
  const before = stateOf(repository);
  const { stdout } = await governanceInProcess(['layout', 'review'], { cwd: repository.root });
  expect(stdout).toMatch(/move shop → src\/shop\n.*\n.*\n +Risk high: outside pytest/);
  expect(stdout).toMatch(
    /Tree after the plan\n(.*\n)+ +seed_data\.py +from seed_data\.py\n +src\/ +1 file +new\n +shop\/ +1 file +from shop\n/,
  );
  const [, id] = /(move-\w+) +move shop/.exec(stdout) ?? [];
  await governance(['layout', 'apply', '--approve', id], { cwd: repository.root });
  expect(repository.exists('src/shop/__init__.py')).toBe(true);
  expect(repository.read('pyproject.toml')).toContain('[tool.pytest.ini_options]\npythonpath = ["src"]');
  await rollback(repository);
  expect(stateOf(repository)).toEqual(before);
});
