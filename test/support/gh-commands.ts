import { parseArgs } from 'node:util';

interface Usage {
  /** The least and the most. */
  operands: [number, number];
  values?: string;
  flags?: string;
  /** Without a terminal, one of these must be given. */
  oneOf?: string;
  /** How it is told its repository. Untold, it goes by the remotes of the current folder. */
  repository?: 'operand' | 'option';
}

/** The part of gh that our pages and messages use. Check a new entry against `gh COMMAND --help`. */
const USAGES: Record<string, Usage> = {
  api: { operands: [1, 1], values: 'method field' },
  'attestation verify': { operands: [1, 1], values: 'signer-repo', repository: 'option' },
  'auth login': { operands: [0, 0], values: 'scopes hostname' },
  'auth token': { operands: [0, 0], values: 'hostname' },
  'label create': { operands: [1, 1], values: 'color description', repository: 'option' },
  'label edit': {
    operands: [1, 1],
    values: 'color description name',
    oneOf: 'color description name',
    repository: 'option',
  },
  'pr checks': { operands: [1, 1], flags: 'watch', repository: 'option' },
  'pr create': { operands: [0, 0], flags: 'fill', oneOf: 'fill', repository: 'option' },
  'pr merge': { operands: [1, 1], flags: 'merge rebase squash', oneOf: 'merge rebase squash', repository: 'option' },
  'repo clone': { operands: [1, 1], repository: 'operand' },
  'repo create': {
    operands: [1, 1],
    values: 'source remote',
    flags: 'internal private public push',
    oneOf: 'internal private public',
    repository: 'operand',
  },
  'repo edit': {
    operands: [0, 1],
    values: 'add-topic description homepage',
    oneOf: 'add-topic description homepage',
    repository: 'operand',
  },
  'repo set-default': { operands: [1, 1], repository: 'operand' },
  'secret set': { operands: [1, 1], values: 'env', repository: 'option' },
  'variable set': { operands: [1, 1], values: 'body env', repository: 'option' },
  'workflow run': { operands: [1, 1], values: 'field ref', repository: 'option' },
};

const words = (text = '') => text.split(' ').filter(Boolean);

/** Throws where gh would refuse these arguments. */
export function parseGh(args: string[]) {
  const command = args[0] === 'api' ? 'api' : args.slice(0, 2).join(' ');
  const usage = USAGES[command];
  if (!usage) throw new Error(`unknown command "${command}"; see test/support/gh-commands.ts`);
  const values = [...words(usage.values), ...(usage.repository === 'option' ? ['repo'] : [])];
  const { values: options, positionals: operands } = parseArgs({
    args: args.slice(words(command).length),
    allowPositionals: true,
    options: Object.fromEntries([
      ...values.map((name) => [name, { type: 'string' }]),
      ...words(usage.flags).map((name) => [name, { type: 'boolean' }]),
    ]),
  }) as { values: Record<string, any>; positionals: string[] };
  const [least, most] = usage.operands;
  if (operands.length < least || operands.length > most) throw new Error(`received ${operands.length} arguments`);
  if (usage.oneOf && !words(usage.oneOf).some((name) => name in options))
    throw new Error(`specify one of: ${usage.oneOf}`);
  const repository: string | undefined = usage.repository === 'operand' ? operands[0] : options.repo;
  return { command, operands, options, repository, goesByRemotes: usage.repository !== undefined && !repository };
}
