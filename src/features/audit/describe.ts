import { compareText, isRecord } from '../../base/collections.js';
import { ignoreUnknown } from '../../base/fact.js';
import { joinPresent } from '../../base/words.js';
import type { WaiverUse } from '../../engine/waivers.js';
import type { FileStatus } from '../../findings/report.js';
import type { PolicyLayer } from '../../policy/document.js';
import type { Standards } from '../../policy/health-standards.js';
import { actionUsesOf } from '../../project/action-references.js';
import type { Project } from '../../project/project.js';
import { WORKFLOW_FOLDER } from '../../project/workflows.js';
import { COMMUNITY_KINDS, type CommunityKey } from '../../rules/community/kinds.js';
import { inheritedStatus } from '../../rules/community/locate.js';
import { codeownersOf } from '../../rules/ownership/codeowners.js';
import type { AuditedWaiver, FileOverride, SuiteCall } from './audit-report.js';

// What an audit tells of a repository besides its findings.

export async function ownersOfAll(project: Project): Promise<string[]> {
  const file = await codeownersOf(project).catch(ignoreUnknown);
  return file?.rules.findLast(({ pattern }) => /^\/?\*\*(\/\*)?$|^\*$/.test(pattern))?.owners ?? [];
}

export function waiversOf(uses: readonly WaiverUse[]): AuditedWaiver[] {
  return uses
    .filter(({ layer, matches }) => layer.local || matches > 0)
    .map(({ waiver, expired, matches, layer }) => ({ ...waiver, expired, matches, origin: layer.origin }));
}

/** `layers` are the repository's own. */
export function tunedBy(layers: readonly PolicyLayer[]): Record<string, string> {
  const entries = layers.flatMap(({ data }) => Object.entries(data.rules ?? {}));
  return Object.fromEntries(
    entries.map(([rule, entry]) => [
      rule,
      isRecord(entry) ? joinPresent(' from ', [entry.level ?? 'options', entry.from]) : entry,
    ]),
  );
}

export function overridesOf(project: Project, files: Record<string, FileStatus>): FileOverride[] {
  if (project.facts.name?.repo.toLowerCase() === '.github') return [];
  return (Object.keys(COMMUNITY_KINDS) as CommunityKey[]).flatMap((file) => {
    const { status, path } = files[file] ?? {};
    const inheritedPath = COMMUNITY_KINDS[file].inheritable ? inheritedStatus(project, file)?.path : undefined;
    return status === 'present' && path !== undefined && inheritedPath !== undefined
      ? { file, path, inheritedPath }
      : [];
  });
}

export async function suiteCallsOf(project: Project, { isSuite }: Standards): Promise<SuiteCall[]> {
  const uses = (await actionUsesOf(project).catch(ignoreUnknown)) ?? [];
  const calls = uses.flatMap(({ path, reference }) =>
    path.startsWith(`${WORKFLOW_FOLDER}/`) && reference.kind === 'repository' && isSuite(reference.name)
      ? { uses: reference.file, ref: reference.ref, path }
      : [],
  );
  return [...new Map(calls.map((call) => [JSON.stringify(call), call]))]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, call]) => call);
}
