import { count, listOf, truncate } from '../../../base/words.js';
import * as md from '../../../report/markdown.js';
import { visibleLines } from '../../../report/safe-text.js';
import type { FileReport } from '../files/outcome.js';
import type { TemplateMove } from '../plan.js';
import { labelOf } from '../template/versions.js';
import type { ReleaseNotes } from './release-notes.js';
import { byUrgency, excludedNotes, hasMoved, type SyncResult, statusTally, versionChangeOf } from './result.js';

// With these shares no section can crowd out another within a pull request's limit.
const HUNKS_BYTES = 12_000;
const ONE_FILE_CHARACTERS = 3000;
const BREAKING_BYTES = 6000;
const RELEASE_BYTES = 10_000;
const REMARKS_BYTES = 3000;

export interface MarkdownOptions {
  limitBytes: number;
  /** The pull request's branch, where conflicts are to be settled. */
  branch?: string;
  releases?: readonly ReleaseNotes[];
  compareUrl?: (move: TemplateMove) => string | undefined;
}

export function syncTitle({ templates }: Pick<SyncResult, 'templates'>): string {
  const moved = templates.filter(hasMoved);
  const names = moved.map(({ repository, to }) => `${repository} ${labelOf(to)}`);
  return truncate(moved.length === 0 ? 'Sync template files' : `Sync with ${listOf(names, { limit: 2 })}`, 200);
}

/** A pull request's body or a job's summary: versions, what breaks, what needs a person, then each file's fate. */
export function syncMarkdown(result: SyncResult, options: MarkdownOptions): string {
  const { limitBytes, branch, releases = [], compareUrl } = options;
  const files = byUrgency(result.files);
  const versions = result.templates.map((move) => {
    const url = compareUrl?.(move);
    return `${md.code(move.repository)}: ${md.text(versionChangeOf(move))}${url ? ` (${md.link('compare', url)})` : ''}`;
  });
  const breaking = releases.flatMap(({ title, breaking: items }) =>
    items.map((item) => `- **${md.text(title)}**: ${md.prose(item)}`),
  );
  const remarks = [...result.notes, ...excludedNotes(result.templates)].map((remark) => `- ${md.prose(remark)}`);
  const opening = [
    md.bullets(versions),
    section('Breaking changes', within(BREAKING_BYTES, breaking, '\n')),
    section('Conflicts', conflictsOf(files, branch)),
    section('Local edits that are replaced', hunksOf(files.filter(({ fate }) => fate === 'replaced'))),
    section('Release notes', within(RELEASE_BYTES, releases.flatMap(releaseLines), '\n')),
  ];
  const closing = section('Notes', within(REMARKS_BYTES, remarks, '\n'));
  return md.fitWithin(limitBytes, files.length, (shown) =>
    md.blocks(...opening, section('Files', fileTable(result, files, shown)), closing),
  );
}

const section = (title: string, markdown: string): string | false => markdown !== '' && `### ${title}\n\n${markdown}`;

function within(limitBytes: number, items: readonly string[], separator: string): string {
  return md.fitWithin(limitBytes, items.length, (shown) =>
    [items.slice(0, shown).join(separator), shown < items.length ? '_The rest does not fit here._' : '']
      .filter(Boolean)
      .join('\n\n'),
  );
}

function conflictsOf(files: readonly FileReport[], branch: string | undefined): string {
  const conflicts = files.filter(({ fate }) => fate === 'conflict');
  if (conflicts.length === 0) return '';
  const commands = [
    ...(branch === undefined ? [] : [`git fetch origin && git switch ${branch}`]),
    'governance sync                    # writes conflict markers for you to edit',
    'governance sync --take template    # or decide: template or local, for all files or for a PATH',
  ];
  return md.blocks(
    branch === undefined
      ? 'To settle them in a checkout:'
      : 'These files stay as they are, and come up again until they are settled. Do it on this branch, then commit and push:',
    md.codeBlock(commands.join('\n'), 'sh'),
    'To keep a file for good, add it to `exclude` instead.',
    hunksOf(conflicts),
  );
}

function hunksOf(files: readonly FileReport[]): string {
  const shown = files.map(({ path, detail = '', hunks }) =>
    md.blocks(
      `${md.code(path)}: ${md.prose(detail)}.`,
      hunks && md.codeBlock(truncate(visibleLines(hunks), ONE_FILE_CHARACTERS), 'diff'),
    ),
  );
  return within(HUNKS_BYTES, shown, '\n');
}

/** Notes are other people's Markdown: they keep their lists and code spans, and cannot mention, link or hide anything. */
function releaseLines({ title, url = '', lines }: ReleaseNotes): string[] {
  const shown = lines.map((line) => {
    const [, indent = '', mark, rest = ''] = /^(\s*)(#+ |[-*+] )?(.*)$/s.exec(line) ?? [];
    if (mark?.startsWith('#')) return `\n**${md.prose(rest.trim())}**\n`;
    return `${mark ? `${indent === '' ? '' : '  '}- ` : ''}${md.prose(rest)}`;
  });
  return [`\n#### ${md.link(md.text(title), url)}\n`, ...shown];
}

function fileTable({ managed }: SyncResult, files: readonly FileReport[], shown: number): string {
  if (files.length === 0) return `None of the ${count(managed, 'managed file')} changes.`;
  const rows = files
    .slice(0, shown)
    .map(({ path, from, fate, detail = '' }) => [
      from === undefined ? md.code(path) : `${md.code(from)} → ${md.code(path)}`,
      fate,
      md.prose(detail),
    ]);
  return md.blocks(
    `${count(managed, 'file')} managed: ${statusTally(files)}.`,
    md.table(['File', 'Fate', 'Note'], rows),
    shown < files.length && `And ${count(files.length - shown, 'more file')}: ${statusTally(files.slice(shown))}.`,
  );
}
