import { baseName } from '../../base/paths.js';
import type { DataNode } from '../../formats/data-node.js';
import type { Service } from '../../stacks/service.js';
import type { Sources } from '../../stacks/sources.js';
import { healthOptionsOf, serviceOf } from './github/services.js';

const COMPOSE_FILE = /^(docker-)?compose([.-](tests?|ci|dev|local))?\.ya?ml$/;
const PUBLIC_DATA_STORE =
  /^(postgres|postgis\/postgis|pgvector\/pgvector|mysql|mariadb|redis|valkey\/valkey|mongo|rabbitmq|memcached|amazon\/dynamodb-local|localstack\/localstack(?=:\d))(:[\w.-]+)?(@\S+)?$/;
const BUILD_FILE =
  /^(pom\.xml|build\.gradle(\.kts)?|libs\.versions\.toml|package\.json|pyproject\.toml|go\.mod|Gemfile)$|\.csproj$/;
/** Such tests start their own servers, perhaps on the same ports. */
const STARTS_ITS_OWN =
  /testcontainers|dockertest|docker[ -]?compose|embedded-?(postgres|redis|mongo)|zonky|memory-server/i;

/** `${NAME:-value}` is its default. Undefined where another variable remains. */
function withDefaults(text = ''): string | undefined {
  const filled = text.replace(/\$\{\w+:?-([^}]*)\}/g, '$1');
  return filled.includes('$') ? undefined : filled;
}

function storeOf(node: DataNode): Service | undefined {
  const image = withDefaults(node.get('image')?.text) ?? '';
  const ports = (node.get('ports')?.texts ?? []).flatMap(
    (port) => /\d+:\d+$/.exec(withDefaults(port) ?? '')?.[0] ?? [],
  );
  const written = node.get('environment');
  const pairs = [
    ...(written?.entries ?? []).map(({ name, value }) => [name, value.text]),
    ...(written?.items ?? []).map(({ text = '' }) => text.split(/=(.*)/s, 2)),
  ].map(([name = '', value]) => [name, value && withDefaults(value)] as const);
  const isWhole = pairs.every(([, value]) => value !== undefined) && !node.get('env_file') && !node.get('build');
  if (!PUBLIC_DATA_STORE.test(image) || ports.length === 0 || !isWhole) return undefined;
  return serviceOf({
    image,
    ports,
    env: pairs.length > 0 ? Object.fromEntries(pairs) : undefined,
    options: healthOptionsOf(image),
  });
}

/** The databases that developers start with Compose before they run the tests. */
export async function composedServicesOf(sources: Sources): Promise<Record<string, Service>> {
  const near = sources.ownCodeAndData.map(({ path }) => path).filter((path) => path.split('/').length <= 2);
  const builds = await Promise.all(
    near.filter((path) => BUILD_FILE.test(baseName(path))).map((path) => sources.snapshot.text(path)),
  );
  if (builds.some((text = '') => STARTS_ITS_OWN.test(text))) return {};
  const rank = (path: string): number => (/[.-](tests?|ci)\./.test(path) ? 0 : 2) + Number(path.includes('/'));
  for (const path of near.filter((each) => COMPOSE_FILE.test(baseName(each))).toSorted((a, b) => rank(a) - rank(b))) {
    const stores = ((await sources.data(path))?.get('services')?.entries ?? []).flatMap(({ name, value }) => {
      const store = storeOf(value);
      return store ? [[name, store] as const] : [];
    });
    const ports = stores.flatMap(([, { ports: own = [] }]) => own.map((port) => String(port).split(':')[0]));
    if (stores.length > 0 && new Set(ports).size === ports.length) return Object.fromEntries(stores);
  }
  return {};
}
