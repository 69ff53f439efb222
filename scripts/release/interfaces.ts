import type { DataNode } from '../../src/formats/data-node.js';
import { parseYaml } from '../../src/formats/yaml.js';
import type { Snapshot } from '../../src/snapshot/snapshot.js';

const PUBLIC_FILE = /^(actions\/[^/]+\/action|\.github\/workflows\/[^/]+)\.yml$/;
const LEVELS = ['none', 'read', 'write'];

/** What would stop an existing caller, found by comparing the files and not by trusting commit messages. */
export async function brokenInterfaces(before: Snapshot, after: Snapshot): Promise<string[]> {
  const paths = before.files.map(({ path }) => path).filter((path) => PUBLIC_FILE.test(path));
  const broken = paths.map(async (path) => {
    const [old, now] = await Promise.all([interfaceOf(before, path), interfaceOf(after, path)]);
    if (!old) return [];
    return now ? differences(old, now).map((what) => `\`${path}\` ${what}`) : [`\`${path}\` is gone`];
  });
  return (await Promise.all(broken)).flat();
}

interface Interface {
  declaration: DataNode;
  /** The most that any job asks for, by scope. */
  permissions: Map<string, number>;
}

async function interfaceOf(snapshot: Snapshot, path: string): Promise<Interface | undefined> {
  const root = parseYaml((await snapshot.text(path)) ?? '', path);
  const declaration = root.get('runs') ? root : root.get('on', 'workflow_call');
  const permissions = new Map<string, number>();
  for (const owner of [root, ...(root.get('jobs')?.entries.map(({ value }) => value) ?? [])]) {
    for (const { name, value } of owner.get('permissions')?.entries ?? [])
      permissions.set(name, Math.max(permissions.get(name) ?? 0, LEVELS.indexOf(value.text ?? '')));
  }
  return declaration && { declaration, permissions };
}

function differences(old: Interface, now: Interface): string[] {
  const declared = ['input', 'secret', 'output'].flatMap((kind) => {
    const [was, is] = [old, now].map(({ declaration }) => declaration.get(`${kind}s`));
    const isRequired = (all: DataNode | undefined, name: string): boolean =>
      all?.get(name, 'required')?.scalar === true;
    const gone = (was?.entries ?? []).filter(({ name }) => !is?.entry(name));
    const demanded = (is?.entries ?? []).filter(({ name }) => isRequired(is, name) && !isRequired(was, name));
    return [
      ...gone.map(({ name }) => `no longer has the ${kind} \`${name}\``),
      ...demanded.map(({ name }) => `now requires the ${kind} \`${name}\``),
    ];
  });
  const raised = [...now.permissions].filter(([scope, level]) => level > (old.permissions.get(scope) ?? 0));
  return [...declared, ...raised.map(([scope, level]) => `now needs \`${scope}: ${LEVELS[level] ?? ''}\``)];
}
