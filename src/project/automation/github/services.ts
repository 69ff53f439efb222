import { isRecord } from '../../../base/collections.js';
import type { Service } from '../../../stacks/service.js';
import type { ActionInputs } from '../../../stacks/tool-table.js';
import type { CiRun, CiStep } from '../ci-job.js';
import { knownTexts, textOf } from './scope.js';

const USUAL_PORTS: [image: RegExp, port: number][] = [
  [/postgres|postgis|pgvector|timescale/, 5432],
  [/mysql|mariadb/, 3306],
  [/redis|valkey/, 6379],
  [/mongo/, 27017],
  [/elasticsearch|opensearch/, 9200],
  [/rabbitmq/, 5672],
  [/memcached/, 11211],
  [/mssql/, 1433],
  [/localstack/, 4566],
];

const HEALTH_CHECKS: [image: RegExp, command: string][] = [
  [/postgres|postgis/, 'pg_isready -h 127.0.0.1'],
  [/mysql/, 'mysqladmin ping -h 127.0.0.1'],
  [/^elasticsearch/, 'curl --fail 127.0.0.1:9200'],
];

/** Options that make GitHub wait for a database, as other systems do by themselves. */
export function healthOptionsOf(image: string): string | undefined {
  const command = HEALTH_CHECKS.find(([name]) => name.test(image))?.[1];
  return command && `--health-cmd "${command}" --health-interval 5s --health-retries 24`;
}

/** With fixed ports on the runner. A job in a container reaches a service without any, so it gets the usual one. */
export function serviceOf(written: unknown, { isReachedByName = true } = {}): Service | undefined {
  const { image, env, ports, volumes, options } = isRecord(written) ? written : { image: written };
  if (typeof image !== 'string' || image === '') return undefined;
  const usual = USUAL_PORTS.flatMap(([name, port]) => (isReachedByName && name.test(image) ? port : []));
  const wanted = (Array.isArray(ports) ? ports : usual).map(textOf);
  return {
    image,
    ...(isRecord(env) && { env: knownTexts(env) }),
    ...(wanted.length > 0 && { ports: wanted.map((port) => port.replace(/^(\d+)(\/\w+)?$/, '$1:$1')) }),
    ...(Array.isArray(volumes) && { volumes: volumes.map(textOf) }),
    ...(typeof options === 'string' && { options: options.replace(/\s+/g, ' ').trim() }),
  };
}

const postgres = (version = 'latest', port = '5432', env: Record<string, string> = {}): Record<string, Service> => ({
  postgres: {
    image: `postgres:${version}`,
    env,
    ports: [`${port}:5432`],
    options: healthOptionsOf('postgres'),
  },
});
const redis = (inputs: ActionInputs): Record<string, Service> => ({
  redis: {
    image: `redis:${inputs['redis-version']?.replace(/\.x$/, '') ?? 'latest'}`,
    ports: [`${inputs['redis-port'] ?? '6379'}:6379`],
  },
});

/** Actions that only start a server. Undefined where the inputs ask for more than a plain container gives. */
export const SERVICE_ACTIONS: Record<string, (inputs: ActionInputs) => Record<string, Service> | undefined> = {
  'supercharge/redis-github-action': redis,
  'shogo82148/actions-setup-redis': redis,
  'supercharge/mongodb-github-action': (inputs) =>
    (inputs['mongodb-replica-set'] ?? inputs['mongodb-username'])
      ? undefined
      : {
          mongo: {
            image: `mongo:${inputs['mongodb-version'] ?? 'latest'}`,
            ports: [`${inputs['mongodb-port'] ?? '27017'}:27017`],
          },
        },
  'elastic/elastic-github-actions/elasticsearch': ({ 'stack-version': version = '', port = '9200' }) => ({
    elasticsearch: {
      image: `elasticsearch:${version}`,
      env: { 'discovery.type': 'single-node', 'xpack.security.enabled': 'false' },
      ports: [`${port}:9200`],
      options: healthOptionsOf('elasticsearch'),
    },
  }),
  'ikalnytskyi/action-setup-postgres': ({
    username = 'postgres',
    password = 'postgres',
    database = 'postgres',
    ...rest
  }) =>
    postgres(rest['postgres-version'], rest.port, {
      POSTGRES_USER: username,
      POSTGRES_PASSWORD: password,
      POSTGRES_DB: database,
    }),
};

/**
 * An action that is named for a database most likely starts one. The guess is a server without a password, and `url`
 * stands for the action's outputs.
 */
export function guessedServer(
  action: string,
  inputs: ActionInputs,
  { isRuby }: { isRuby: boolean },
): { services: Record<string, Service>; url: string } | undefined {
  const kind =
    /\/(?:(?:action-)?(?:setup|start)-(?=\w+$)|(?=\w+-(?:github-)?action$))(postgres|mysql|redis|mongo)/.exec(
      action,
    )?.[1];
  const tag = Object.entries(inputs).find(([name]) => /version|tag/i.test(name))?.[1];
  if (kind === 'postgres') {
    const given = (name: RegExp): string | undefined => Object.entries(inputs).find(([key]) => name.test(key))?.[1];
    const [database = 'test', user] = [given(/(db|database)([-_ ]?name)?$/i), given(/user(name)?$/i)];
    return {
      services: postgres(tag, '5432', {
        POSTGRES_HOST_AUTH_METHOD: 'trust',
        POSTGRES_DB: database,
        ...(user && { POSTGRES_USER: user }),
      }),
      url: `postgresql://${user ?? 'postgres'}@127.0.0.1:5432/${database}`,
    };
  }
  if (kind === 'redis') return { services: redis({ 'redis-version': tag }), url: 'redis://127.0.0.1:6379' };
  if (kind === 'mongo')
    return {
      services: { mongo: { image: `mongo:${tag ?? 'latest'}`, ports: ['27017:27017'] } },
      url: 'mongodb://127.0.0.1:27017/test',
    };
  const mysql = {
    image: `mysql:${tag ?? '8'}`,
    env: { MYSQL_ALLOW_EMPTY_PASSWORD: 'yes', MYSQL_DATABASE: 'test' },
    ports: ['3306:3306'],
    options: healthOptionsOf('mysql'),
  };
  return kind === 'mysql'
    ? { services: { mysql }, url: `${isRuby ? 'mysql2' : 'mysql'}://root@127.0.0.1:3306/test` }
    : undefined;
}

/** A shared workflow that is told a version of PostgreSQL starts one, and most frameworks look for it in DATABASE_URL. */
export function addDatabaseOf(inputs: ActionInputs, run: CiRun): void {
  const given = Object.entries(inputs).filter(([name, value]) => /postg/i.test(name) && value !== 'false');
  const version = given.find(([, value = '']) => /^\d+(\.\d+)?$/.test(value))?.[1];
  const names = Object.fromEntries(given.filter(([name, value]) => !/version|tag/i.test(name) && value !== 'true'));
  const server =
    given.length > 0 ? guessedServer('/setup-postgres', { ...names, version }, { isRuby: false }) : undefined;
  if (!server) return;
  const hasGis = given.some(([name]) => /postgis/i.test(name));
  for (const [name, service] of Object.entries(server.services))
    run.services[name] = hasGis
      ? { ...service, image: `postgis/postgis:${version ? `${version}-3.5` : 'latest'}` }
      : service;
  run.env.DATABASE_URL = hasGis ? server.url.replace(/^\w+/, 'postgis') : server.url;
}

/** For a script that ran in a container, as root. */
export const asRoot = (script: string): string => script.replace(/(?<!sudo (-\w+ )?|[\w/-])apt(-get)? /g, 'sudo $&');

/** In a container, each service answers to its name. */
export const hostsStep = (hosts: readonly string[]): CiStep[] =>
  hosts.length === 0
    ? []
    : [
        {
          label: 'the names of the services',
          script: `echo '127.0.0.1 ${hosts.join(' ')}' | sudo tee -a /etc/hosts`,
          folder: '',
          env: {},
        },
      ];
