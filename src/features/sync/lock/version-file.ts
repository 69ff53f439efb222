import type { FileChange } from '../../../changes/change.js';
import type { LocalFiles } from '../local-files.js';
import { labelOf, type Version } from '../template/versions.js';
import type { TemplateConfig } from '../template-config.js';
import type { LockedTemplate } from './lock.js';
import { lockAt, type TemplateAccess } from './rebuild.js';

// Repositories that follow NWarila/python-template record the synced tag beside the scripts that they were sent.

const SCRIPTS = '.github/scripts/';
const VERSION_PATH = `${SCRIPTS}.version`;

const sendsScripts = ({ files }: Pick<LockedTemplate, 'files'>): boolean =>
  files.some(({ path }) => path.startsWith(SCRIPTS)) && !files.some(({ path }) => path === VERSION_PATH);

/** The last sync, if the version file names a tag of this template. */
export async function readVersionFile(
  local: LocalFiles,
  config: TemplateConfig,
  access: TemplateAccess,
): Promise<LockedTemplate | undefined> {
  const tag = (await local.text(VERSION_PATH))?.trim();
  const { repository } = config;
  const commit = tag && (await access.sources.remote(repository).refs()).get(`refs/tags/${tag}`);
  if (!commit) return undefined;
  const locked = await lockAt(config, commit, access);
  return sendsScripts(locked) ? { repository, ref: tag, tag, commit, ...locked } : undefined;
}

/** Keeps an existing version file true. */
export async function planVersionFile(
  local: LocalFiles,
  before: Version | undefined,
  after: LockedTemplate,
): Promise<FileChange[]> {
  const recorded = before && sendsScripts(after) ? (await local.text(VERSION_PATH))?.trim() : undefined;
  if (!before || recorded !== labelOf(before) || recorded === labelOf(after)) return [];
  return local.planText(VERSION_PATH, `${labelOf(after)}\n`);
}
