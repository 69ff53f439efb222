// Lets Node import TypeScript. Sucrase keeps each line where it was, so stack traces need no source map.
import { Buffer } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { transform } from 'sucrase';

export function resolve(specifier, context, next) {
  if (!specifier.startsWith('.') || !context.parentURL?.endsWith('.ts')) return next(specifier, context);
  const url = new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL);
  return existsSync(url) ? { url: url.href, shortCircuit: true } : next(specifier, context);
}

export function load(url, context, next) {
  // GitHub's workflow parser imports JSON without the attribute that Node asks for.
  if (url.endsWith('.json')) return next(url, { ...context, importAttributes: { type: 'json' } });
  if (!url.endsWith('.ts')) return next(url, context);
  return { format: 'module', source: compile(url), shortCircuit: true };
}

function compile(url) {
  const { code, sourceMap } = transform(readFileSync(new URL(url), 'utf8'), {
    transforms: ['typescript'],
    disableESTransforms: true,
    filePath: url,
    // Only scripts/coverage.ts needs the map.
    sourceMapOptions: process.env.NODE_V8_COVERAGE ? { compiledFilename: url } : undefined,
  });
  if (!sourceMap) return code;
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(sourceMap)).toString('base64')}`;
}
