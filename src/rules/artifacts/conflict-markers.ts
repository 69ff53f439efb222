import { SourceText } from '../../base/source-text.js';
import { defineRule, levels, type Problem } from '../../engine/rule.js';
import { languageOf } from '../../formats/code/languages.js';
import { spanAt, spansOf } from '../../formats/code/spans.js';
import type { ScanVisitor } from '../../snapshot/snapshot.js';
import { BACKUP, MERGE_LEFTOVER } from './file-kinds.js';
import { artifactsByFile } from './find.js';

// Fences are found by hand, as the file may be AsciiDoc, and the markers themselves mislead a Markdown reader.
const LANDMARKS = /^(?:<{7} |={7}$|>{7} |`{3,}|~{3,}|-{4}$)/gm;
const OPENING = [[/<<<<<<< /]];
const ABOUT_CONFLICTS = /\.(patch|diff|rej)$/;

/** Where each full set of three markers starts, and whether that is inside a code block of a document. */
function conflictsIn(text: string): { offset: number; fenced: boolean }[] {
  const conflicts = [];
  let fence: string | undefined;
  let open: { offset: number; fenced: boolean; divided?: true } | undefined;
  for (const { 0: mark, index } of text.matchAll(LANDMARKS)) {
    if (mark.startsWith('<')) open = { offset: index, fenced: fence !== undefined };
    else if (mark.startsWith('=')) open &&= { ...open, divided: true };
    else if (mark.startsWith('>')) {
      if (open?.divided) conflicts.push(open);
      open = undefined;
    } else if (fence === undefined) fence = mark;
    else if (mark.startsWith(fence)) fence = undefined;
  }
  return conflicts;
}

export const conflictMarkers = defineRule({
  id: 'artifacts/conflict-markers',
  summary: 'No file has merge-conflict markers',
  explanation:
    'A file with `<<<<<<<`, `=======` and `>>>>>>>` lines still holds both sides of a merge. Markers that are shown on purpose, in a code block of a document, a string, a comment, a patch or test data, are left alone.',
  fix: 'Keep the lines that belong, and delete the three marker lines.',
  levels: levels('error', 'error', 'error'),
  needs: 'tree',
  async check({ project, report }) {
    const found: (Problem & { path: string })[] = [];
    const visit: ScanVisitor = (path, text) => {
      if (ABOUT_CONFLICTS.test(path)) return;
      const language = languageOf(path);
      const role = project.roles.ofFile(path);
      const spans = language ? spansOf(text, language) : [];
      const source = new SourceText(text);
      for (const { offset, fenced } of conflictsIn(text)) {
        if ((fenced && role === 'docs') || spanAt(spans, offset)) continue;
        found.push({
          path,
          ...source.positionAt(offset),
          length: 7,
          message: 'A merge conflict was left unresolved here',
          // A test may hold one in a heredoc or a text file.
          atMost: role === 'test' && language?.purpose !== 'program' ? 'info' : undefined,
        });
      }
    };
    await project.scan(project.ownFiles, visit, { signsOf: () => OPENING });
    for (const problem of found) {
      // A backup is to be deleted and not repaired, which artifacts/committed says.
      const isBackup = !project.lock && (BACKUP.test(problem.path) || MERGE_LEFTOVER.test(problem.path));
      if (!isBackup || !(await artifactsByFile(project)).has(problem.path)) report(problem);
    }
  },
});
