import { memoize } from '../../base/collections.js';
import { folderOf } from '../../base/paths.js';
import { SourceText } from '../../base/source-text.js';
import type { Problem, RuleContext } from '../../engine/rule.js';
import { saysItIsGenerated } from '../../formats/code/generated.js';
import { type Language, languageOf } from '../../formats/code/languages.js';
import { type Span, spanAt, spansOf } from '../../formats/code/spans.js';
import { detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';
import { isMigration } from '../../project/roles.js';
import { artifactsByFile } from '../artifacts/find.js';

/** A match in live code: in a string, or bare in a language that needs no quotes. */
export interface SourceMatch {
  path: string;
  language: Language;
  match: RegExpExecArray;
  /** The string that holds it. */
  literal: Span | undefined;
  /** What stands near it on its line. */
  before: string;
  after: string;
  /** Its line and the few on either side. */
  nearby: () => string;
}

export interface SourceSearch {
  /** Global, and of ASCII alone. Only a file that matches is decoded and tokenized. */
  pattern: RegExp;
  /** A part of every match that is quicker to look for. */
  trace?: RegExp;
  purposes: readonly Language['purpose'][];
  judge(hit: SourceMatch): (Pick<Problem, 'message' | 'fix' | 'atMost' | 'taste' | 'cause'> & Doubt) | undefined;
}

interface Doubt {
  /** Only its author knows where the code runs, so it is `info` unless the policy asks for the rule. */
  mayBeMeant?: boolean;
  /** It is no fault in a project that runs on Windows alone. */
  worksOnWindows?: boolean;
}

/** Whether a backslash in its string stands for itself. */
export const isRaw = ({ literal, language, before }: SourceMatch): boolean =>
  literal?.raw === true || (language.name === 'python' && /\b[rR][fF]?["']$/.test(before));

/** Code that knows which system it is on. */
export const FOR_WINDOWS = /(?<![a-z])win(dows|32|64)|(is|on|for)win(dows|32)/i;

const CONTEXT = 120;
const NEARBY = [-4, -3, -2, -1, 0, 1, 2];
/** A longer line was written by a tool. */
const MAX_LINE = 1000;
const RUST_TESTS = /^#\[cfg\((?:all\()?test\b.*\n(?:#.*\n){0,3}(?:pub )?mod \w+ \{/m;
const EXAMPLE = /\b(e\.?g|i\.?e)\.|example|placeholder|\bsuch as\b|\busage\b/i;
const SECRET = /passw|pwd|secret|token|credential|key|auth|:[^\s/:@]{1,200}@/i;

/** Under a lock, a change could put anything there. */
const isHistory = ({ lock }: Project, path: string): boolean => !lock && isMigration(path);

const sourceFilesOf = memoize((project: Project) =>
  project.ownSource.flatMap((file) => {
    const language = isHistory(project, file.path) ? undefined : languageOf(file.path);
    return language ? { ...file, language } : [];
  }),
);

/** Reports the matches outside comments, tests and documentation that `judge` objects to. */
export async function searchSource(context: RuleContext<unknown>, search: SourceSearch): Promise<void> {
  const files = sourceFilesOf(context.project).filter(({ language }) => search.purposes.includes(language.purpose));
  if (files.length === 0) context.notApplicable();
  const { project, wantsTaste, report } = context;
  const found: { path: string; problems: (Problem & Doubt)[]; isGenerated: boolean }[] = [];
  const signs = [search.trace ? [search.trace, search.pattern] : [search.pattern]];
  await project.scan(
    files,
    (path, text) => {
      const isGenerated = saysItIsGenerated(text);
      if (!isGenerated || project.precedent !== project)
        found.push({ path, problems: [...problemsOf(path, text, search, project)], isGenerated });
    },
    { signsOf: () => signs },
  );
  // A crash dump or a build's output is one finding of artifacts/committed, whatever it holds.
  const artifacts = project.lock || found.length === 0 ? undefined : await artifactsByFile(project);
  for (const { path, problems, isGenerated } of found) {
    if (artifacts?.has(path)) continue;
    if (isGenerated && saysItIsGenerated((await project.precedent.snapshot.text(path)) ?? '')) continue;
    for (const { mayBeMeant, worksOnWindows, ...problem } of problems) {
      if (worksOnWindows && !project.lock && (await targetsWindows(project, path))) continue;
      report(mayBeMeant && !wantsTaste ? { ...problem, atMost: 'info' } : problem);
    }
  }
}

/** .NET Framework, and a target such as `net8.0-windows`, run nowhere else. */
async function targetsWindows(project: Project, path: string): Promise<boolean> {
  const found = (await detectionOf(project)).packageOf(folderOf(path), 'dotnet');
  const text = (found && (await project.snapshot.text(found.manifest))) ?? '';
  const targets = [...text.matchAll(/<TargetFramework(?:s|Version)?>([^<]+)/g)].flatMap(([, list = '']) =>
    list.split(';'),
  );
  return targets.length > 0 && targets.every((target) => /^(v[1-4]\.|net[1-4]\d+$)|-windows/.test(target.trim()));
}

function* problemsOf(path: string, text: string, search: SourceSearch, { lock }: Project): Generator<Problem & Doubt> {
  const language = languageOf(path);
  if (!language) return;
  const testsStart = language.name === 'rust' ? text.search(RUST_TESTS) : -1;
  const source = new SourceText(testsStart < 0 ? text : text.slice(0, testsStart));
  const spans = spansOf(source.text, language);
  for (const match of source.text.matchAll(search.pattern)) {
    const literal = spanAt(spans, match.index);
    if (literal ? literal.kind !== 'string' : language.purpose === 'program') continue;
    const { line, column } = source.positionAt(match.index);
    const content = source.line(line);
    if (content.length > MAX_LINE && !lock) continue;
    const { length } = match[0];
    const before = content.slice(0, column - 1).slice(-CONTEXT);
    const after = content.slice(column - 1 + length).slice(0, CONTEXT);
    const nearby = (): string => NEARBY.map((distance) => source.line(line + distance).slice(0, MAX_LINE)).join('\n');
    const hit = { path, language, match, literal, before, after, nearby };
    const verdict = EXAMPLE.test(before) ? undefined : search.judge(hit);
    if (verdict)
      yield {
        ...verdict,
        path,
        line,
        column,
        length,
        subject: match[0],
        sensitive: content.length > MAX_LINE || SECRET.test(content),
      };
  }
}
