// Copies the operations that the test server's areas route out of GitHub's OpenAPI description.
// The package is 400 MB, so install it outside the project:
//   npm install --prefix ../openapi @octokit/openapi@24.0.0
//   npx tsx scripts/extract-openapi.ts ../openapi
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isRecord } from '../src/base/collections.js';
import { fileOfRoute, OPENAPI_FOLDER } from '../test/support/github/operation-file.js';

type Json = Record<string, unknown>;

const VERSION = '24.0.0';
const ROUTE = /'((?:GET|POST|PUT|PATCH|DELETE) \/[^' ]*)'/g;
const PROSE = new Set(['description', 'title', 'example', 'examples', 'externalDocs', 'discriminator', 'headers']);

const readJson = (path: string): Json => JSON.parse(readFileSync(path, 'utf8')) as Json;

const dig = (root: unknown, path: string[]): unknown =>
  path.reduce((node, key) => (isRecord(node) ? node[key] : undefined), root);

function routesInUse(): string[] {
  const areas = join(OPENAPI_FOLDER, '../areas');
  const sources = readdirSync(areas).map((name) => readFileSync(join(areas, name), 'utf8'));
  return sources.flatMap((source) => [...source.matchAll(ROUTE)].map(([, route = '']) => route));
}

/** One operation without its prose. The schemas that it names go under `$defs`; other references are inlined. */
function extract(description: Json, route: string): Json {
  const [method = '', path = ''] = route.split(' ');
  const operation = dig(description, ['paths', path, method.toLowerCase()]);
  if (!isRecord(operation)) throw new Error(`GitHub's API has no ${route}. Check the names of its parameters too.`);
  const $defs: Json = {};

  function follow(reference: string): unknown {
    const target = dig(description, reference.split('/').slice(1));
    const name = /^#\/components\/schemas\/(.+)/.exec(reference)?.[1];
    if (name === undefined) return convert(target);
    if (!(name in $defs)) {
      $defs[name] = {};
      $defs[name] = convert(target);
    }
    return { $ref: `#/$defs/${name}` };
  }

  function convert(node: unknown, keysAreNames = false): unknown {
    if (Array.isArray(node)) return node.map((item) => convert(item));
    if (!isRecord(node)) return node;
    if (typeof node.$ref === 'string') return follow(node.$ref);
    const kept = Object.entries(node).filter(([key]) => keysAreNames || !isProse(key));
    const result = Object.fromEntries(
      kept.map(([key, value]) => [key, convert(value, !keysAreNames && key === 'properties')]),
    );
    return keysAreNames ? result : withJsonSchemaNull(result);
  }

  const { parameters = [], requestBody, responses } = operation;
  return { route, ...(convert({ parameters, requestBody, responses }) as Json), $defs };
}

const isProse = (key: string): boolean => PROSE.has(key) || (key.startsWith('x-') && key !== 'x-multi-segment');

/** Ajv takes OpenAPI's `nullable` only beside `type`, and does not extend it to enums and unions. */
function withJsonSchemaNull({ nullable, ...schema }: Json): Json {
  if (nullable !== true) return schema;
  const plain = 'type' in schema && !['enum', 'oneOf', 'anyOf', 'allOf'].some((keyword) => keyword in schema);
  return plain ? { ...schema, nullable } : { anyOf: [{ type: 'null' }, schema] };
}

const [prefix] = process.argv.slice(2);
if (prefix === undefined) throw new Error(`Name the folder in which @octokit/openapi@${VERSION} is installed.`);
const source = join(prefix, 'node_modules/@octokit/openapi');
if (readJson(join(source, 'package.json')).version !== VERSION) throw new Error(`${source} is not version ${VERSION}.`);

const description = readJson(join(source, 'generated/api.github.com.json'));
for (const route of routesInUse())
  writeFileSync(fileOfRoute(route), `${JSON.stringify(extract(description, route))}\n`);
copyFileSync(join(source, 'LICENSE'), join(OPENAPI_FOLDER, 'LICENSE'));
