import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FILES_PER_PACKAGE = 100;

/** A committed Node monorepo in which every file is the repository's own, so that no rule can skip any. */
export function generateTree(root: string, fileCount: number): void {
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  write('README.md', '# Shop\n\nSells things to people.\n\n```sh\nnpm start\n```\n');
  write('package.json', JSON.stringify({ name: 'shop', private: true, workspaces: ['packages/*'] }, undefined, 2));
  write('package-lock.json', '{}\n');
  write('.gitignore', 'node_modules\n');
  write(
    '.github/workflows/ci.yml',
    'on: push\njobs:\n  test:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: actions/checkout@v4\n      - run: npm test\n',
  );
  for (let index = 0; index < fileCount; index++) {
    const name = `part-${Math.floor(index / FILES_PER_PACKAGE).toString(36)}x`;
    const place = index % FILES_PER_PACKAGE;
    if (place === 0)
      write(
        `packages/${name}/package.json`,
        JSON.stringify({ name, version: '1.0.0', main: 'index.js', dependencies: { yaml: '^2.0.0' } }, undefined, 2),
      );
    else {
      const body = Array.from(
        { length: 30 },
        (_, line) => `export const value${line} = parse('item: ${index * line}'); // line ${line}\n`,
      );
      write(
        `packages/${name}/src/topic-${place % 10}x/module-${place}.ts`,
        `import { parse } from 'yaml';\n\n${body.join('')}`,
      );
    }
  }
  const git = (...args: string[]): unknown =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0', ...args], {
      cwd: root,
    });
  git('init', '--quiet');
  git('add', '--all');
  git('commit', '--quiet', '--message', 'Generate');
}
