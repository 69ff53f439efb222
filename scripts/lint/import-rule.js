// The `no-cycle` rule of eslint-plugin-import-x skips type-only imports, and knows nothing of cycles between folders.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { importChecker } from './import-graph.js';

/** The ESLint rule for layers, features and cycles. Type-only imports, re-exports and `import()` all count. */
export function importRule(sourceFolder, layers) {
  const root = fileURLToPath(sourceFolder);
  const nameOf = (path) => relative(root, path).replaceAll(sep, '/');
  let graph;
  return {
    create: ({ filename, sourceCode, report }) => ({
      Program() {
        graph ??= new Map(
          readdirSync(root, { recursive: true })
            .filter((path) => path.endsWith('.ts'))
            .map((path) => join(root, path))
            .map((path) => [nameOf(path), importsOf(nameOf(path), readFileSync(path, 'utf8')).map(({ to }) => to)]),
        );
        const from = nameOf(filename);
        const imports = importsOf(from, sourceCode.text);
        // An editor lints text that has changed since the graph was read.
        graph.set(
          from,
          imports.map(({ to }) => to),
        );
        const problemWith = importChecker(graph, layers);
        for (const { to, position } of imports) {
          const message = problemWith(from, to);
          if (message) report({ message, loc: sourceCode.getLocFromIndex(position) });
        }
      },
    }),
  };
}

function importsOf(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ to: posix.join(file, '..', fileName).replace(/\.js$/, '.ts'), position: pos }));
}
