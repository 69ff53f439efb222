// Text edits, so that comments and formatting survive. Each gives the same text when it is applied twice.

export const SUITE_NAME = 'governance';

/** The newest releases that GitHub Enterprise Server can run, and the inputs that they lack. */
export const GHES_ARTIFACT_ACTIONS: Record<string, { sha: string; version: string; lacks: string[] }> = {
  'actions/upload-artifact': {
    sha: 'c24449f33cd45d4826c6702db7e49f7cdb9b551d',
    version: 'v3.2.1-node20',
    lacks: ['overwrite', 'archive', 'compression-level'],
  },
  'actions/download-artifact': {
    sha: 'ad191675b41f6a5b46da9a048cb6893812da158b',
    version: 'v3.1.0-node20',
    lacks: ['pattern', 'merge-multiple', 'github-token', 'run-id', 'repository'],
  },
};

const OWN_ACTION = new RegExp(
  String.raw`^([ -]*uses: )(?:\$/(\S+)|[\w-]+/${SUITE_NAME}/(actions/[^\s@]+)@(\S+))`,
  'gm',
);

/** Rewrites `from/governance` wherever it names the suite: in `uses:`, addresses and the maintainers' team. */
export function withOwner(text: string, from: string, to: string): string {
  const reference = new RegExp(String.raw`(?<![\w.-])${from}/${SUITE_NAME}(?=-maintainers\b|(?![\w-]))`, 'g');
  return text.replace(reference, `${to}/${SUITE_NAME}`);
}

/** Rewrites `$/path`, and moves references that were rewritten for an earlier version. */
export function withAbsoluteRefs(workflow: string, owner: string, tag: string): string {
  return workflow.replace(
    OWN_ACTION,
    (_, key: string, own?: string, absolute?: string) => `${key}${owner}/${SUITE_NAME}/${own ?? absolute ?? ''}@${tag}`,
  );
}

/** The tags at which a workflow of the suite names the suite's actions. */
export const absoluteRefsIn = (workflow: string): string[] =>
  [...workflow.matchAll(OWN_ACTION)].flatMap(([, , , , ref]) => ref ?? []);

export function withGhesArtifacts(workflow: string): string {
  let step: { indent: number; lacks: string[] } | undefined;
  return workflow.replace(/^.*\r?\n?/gm, (line) => {
    const [written, key = '', name = ''] = /^([ -]*)uses: ([\w/-]+)@.*/.exec(line) ?? [];
    const action = GHES_ARTIFACT_ACTIONS[name];
    if (written !== undefined && action) {
      step = { indent: key.length, lacks: action.lacks };
      return line.replace(written, `${key}uses: ${name}@${action.sha} # ${action.version}`);
    }
    const [, indent = '', input = ''] = /^( *)([\w-]*)/.exec(line) ?? [];
    if (step && line.trim() !== '' && indent.length < step.indent) step = undefined;
    return step?.lacks.includes(input) ? '' : line;
  });
}

/** Whether `withGhesArtifacts` has edited this text. */
export const hasGhesArtifacts = (workflow: string): boolean =>
  Object.values(GHES_ARTIFACT_ACTIONS).some(({ sha }) => workflow.includes(`@${sha}`));
