import { basename } from 'node:path';
import { GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { editText } from '../../base/text.js';
import { choiceHint } from '../../base/words.js';
import { type FileChange, planWrite } from '../../changes/change.js';
import { type EditOptions, type EditRun, writeOrPropose } from '../../changes/write-or-propose.js';
import { detectionOf } from '../../project/detection.js';
import { Project } from '../../project/project.js';
import * as md from '../../report/markdown.js';
import {
  CONVENTIONS_FOLDER,
  type ConventionType,
  DEFAULTS_FOLDER,
  isSlug,
  REGISTRY_PATH,
  SYSTEM,
  typeNamed,
  TYPES,
  usualSpellingOf,
} from '../../rules/documented/format.js';
import { type ConventionLibrary, libraryOf } from '../../rules/documented/library.js';
import { defaultsOf } from '../../rules/documented/precedence.js';
import { type Identity, skeletonOf, withEntry } from '../../rules/documented/skeleton.js';
import { withSources } from '../../rules/documented/sources.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { STACKS } from '../../stacks/stacks.js';

/** Starts a documented convention, and registers it. */
export const runNew = (
  checkout: Checkout,
  host: Host,
  wanted: Omit<NewConvention, 'repository' | 'today'>,
  options: EditOptions,
): Promise<EditRun<NewPlan>> =>
  writeOrPropose(
    checkout,
    host,
    {
      purpose: ['new', wanted.type, wanted.qualifier ?? []].flat().join('-').replace(/\W+/g, '-'),
      async plan({ snapshot, facts, root, now }, loader) {
        const project = new Project(snapshot, await withSources(facts, [snapshot], loader, { hubsOnly: true }));
        const plan = await planConvention(project, {
          ...wanted,
          repository: facts.name?.repo ?? basename(root),
          today: now,
        });
        return {
          ...plan,
          title: `docs: start the convention ${plan.id}`,
          body: `Write its rules in ${md.code(plan.path)}, then set \`status: active\` there and in the registry.`,
        };
      },
    },
    options,
  );

interface NewConvention {
  type: string;
  /** The repository's name, from which the component's is made. */
  repository: string;
  today: Date;
  qualifier?: string;
  id?: string;
  name?: string;
  component?: string;
  scope: string[];
  owner?: string;
}

interface NewPlan {
  id: string;
  path: string;
  changes: FileChange[];
}

/** A skeleton and its entry. It overwrites nothing. */
export async function planConvention(project: Project, request: NewConvention): Promise<NewPlan> {
  const { snapshot, facts } = project;
  const type = typeNamed(request.type);
  if (!type) throw new GovernanceError(`Unknown type "${request.type}".`, { hint: choiceHint(request.type, TYPES) });
  requireValid(request);
  const qualifier = request.qualifier ?? (type === 'pattern' ? 'general' : undefined);
  const identity = await identityOf(project, { ...request, type, qualifier });
  const { convention_id: id, component_id: component } = identity;
  const folder = component === SYSTEM ? DEFAULTS_FOLDER : CONVENTIONS_FOLDER;
  const path = `${folder}/${usualSpellingOf(type)}${qualifier === undefined ? '' : `/${qualifier}`}.md`;

  const library = await libraryOf(snapshot, facts);
  requireFree({ id, path }, project, library);
  const overrides =
    component !== SYSTEM && type !== 'pattern' && library && defaultsOf(library).some((each) => each.type === type);
  const text = skeletonOf(identity, {
    owner: request.owner ?? facts.name?.owner ?? 'maintainers',
    last_reviewed: request.today.toISOString().slice(0, 10),
    ...(overrides && { overrides_system: true }),
  });
  const registry = await snapshot.resolve(REGISTRY_PATH);
  const before = registry ? await snapshot.content(registry) : Buffer.alloc(0);
  const after = editText(before, (current) => withEntry(current, { ...identity, path }), REGISTRY_PATH);
  const writes = [planWrite(snapshot, path, text), planWrite(snapshot, registry?.path ?? REGISTRY_PATH, after)];
  return { id, path, changes: (await Promise.all(writes)).flat() };
}

const slugOf = (text: string): string =>
  text
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-') ?? 'app';

function requireValid(request: NewConvention): void {
  for (const flag of ['id', 'qualifier', 'component'] as const) {
    const value = request[flag];
    if (value !== undefined && !isSlug(value))
      throw new GovernanceError(`--${flag} must be kebab-case, not "${value}".`, { hint: `Try "${slugOf(value)}".` });
  }
  for (const flag of ['name', 'owner'] as const) {
    if (!/^.*\S.*$/.test(request[flag] ?? flag))
      throw new GovernanceError(`--${flag} must be one line of text.`, { hint: 'Give it a value, or leave it out.' });
  }
}

async function identityOf(project: Project, request: NewConvention & { type: ConventionType }): Promise<Identity> {
  const { type, qualifier, component = slugOf(request.repository) } = request;
  const { stacks } = await detectionOf(project);
  const node = project.snapshot.named('tsconfig.json').length > 0 ? 'typescript' : 'javascript';
  const languages = stacks.flatMap((stack) =>
    stack === 'bazel' || STACKS[stack].supports ? [] : stack === 'node' ? node : stack,
  );
  const topic = type === 'ai-coding' ? 'AI coding' : type.charAt(0).toUpperCase() + type.slice(1);
  return {
    convention_id: request.id ?? `${type}-${qualifier ?? component}`,
    name: request.name ?? (qualifier ? `${topic}: ${qualifier.replaceAll('-', ' ')}` : `${topic} conventions`),
    type,
    component_id: component,
    scope: [request.scope, languages].find(({ length }) => length > 0) ?? ['all'],
    status: 'draft',
  };
}

function requireFree({ id, path }: Omit<NewPlan, 'changes'>, { snapshot }: Project, library?: ConventionLibrary): void {
  if (snapshot.exists(path))
    throw new GovernanceError(`${path} exists already.`, { hint: 'Edit it, or add another with --qualifier NAME.' });
  if (snapshot.exists(REGISTRY_PATH) && !library) {
    throw new GovernanceError(`${REGISTRY_PATH} exists, but is not a registry of conventions in the AFPS format.`, {
      hint: 'Give that file another name first.',
    });
  }
  if ([...(library?.registry.entries ?? []), ...(library?.hubEntries ?? [])].some((entry) => entry.id === id))
    throw new GovernanceError(`The id "${id}" is registered already.`, { hint: 'Choose another with --id.' });
}
