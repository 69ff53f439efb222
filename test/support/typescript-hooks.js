// Lets Node import TypeScript. tsx does too, but it names each closure as it is made, which slows the product down.
import { existsSync, readFileSync } from 'node:fs';
import { transform } from 'esbuild';

export function resolve(specifier, context, next) {
  if (!specifier.startsWith('.') || !context.parentURL?.endsWith('.ts')) return next(specifier, context);
  const url = new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL);
  return existsSync(url) ? { url: url.href, shortCircuit: true } : next(specifier, context);
}

export async function load(url, context, next) {
  // GitHub's workflow parser imports JSON without the attribute that Node asks for.
  if (url.endsWith('.json')) return next(url, { ...context, importAttributes: { type: 'json' } });
  if (!url.endsWith('.ts')) return next(url, context);
  const options = { loader: 'ts', target: 'node20', sourcefile: url, sourcemap: 'inline', sourcesContent: false };
  const { code } = await transform(readFileSync(new URL(url)), options);
  return { format: 'module', source: code, shortCircuit: true };
}
