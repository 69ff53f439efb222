import { unique } from '../../../base/collections.js';
import { pathMatcher } from '../../../base/glob.js';
import { extensionOf, folderOf, isInside } from '../../../base/paths.js';
import { indexOutsideRegions, readRegion, regionLines, withoutRegions } from '../../../changes/template/regions.js';
import { LANGUAGES } from '../../../formats/code/languages.js';
import { stackOfFile, STACKS } from '../../../stacks/stacks.js';
import type { StackId } from '../../../stacks/vocabulary.js';
import type { Demands } from './demands.js';
import { REGION } from './marks.js';
import {
  compare,
  type Disagreement,
  type FileReview,
  LEFTOVER,
  setByHand,
  type Setting,
  settingOf,
  settingsFiles,
  textAt,
  type ToolContext,
} from './tool.js';

const NAME = '.editorconfig';

/** The settings of one stack's files. A section for `*` would overrule what Makefiles and batch files need. */
interface Wanted {
  glob: string;
  /** A file name for each of the stack's extensions that is in use. */
  samples: string[];
  settings: Setting[];
}

interface Section {
  /** The index of its header's line. */
  start: number;
  /** Whether it is about all files of that kind. One about a folder or a file is the repository's own exception. */
  covers: (sample: string) => boolean;
  values: Map<string, { value: string; line: number }>;
}

export const editorConfigSettings = (
  { indent, lineLength, lineEndings, finalNewline }: Demands,
  stack: StackId,
): Setting[] => [
  // gofmt indents with tabs, whatever an editor does.
  ...(stack === 'go' && indent?.value !== 'tab'
    ? []
    : [
        ...settingOf('indent_style', indent, indent?.value === 'tab' ? 'tab' : 'space'),
        ...settingOf('indent_size', indent, indent?.value === 'tab' ? undefined : indent?.value),
      ]),
  ...settingOf('max_line_length', lineLength, lineLength?.value),
  ...settingOf('end_of_line', lineEndings, lineEndings?.value),
  ...settingOf('insert_final_newline', finalNewline, finalNewline?.value),
];

export async function reviewEditorConfig(
  { project }: ToolContext,
  byStack: ReadonlyMap<StackId, Demands>,
): Promise<FileReview[]> {
  const reviews = unique([NAME, ...settingsFiles(project, /^\.editorconfig$/)]).map(async (path) => {
    const text = await textAt(project, path);
    const sections = sectionsOf(text.split('\n'));
    const inherits = path !== NAME && !/^\s*root\s*=\s*true/im.test(text);
    const below = project.ownFiles.map((file) => file.path).filter((file) => isInside(file, folderOf(path)));
    const wanted = [...byStack].flatMap(([stack, demands]): Wanted[] => {
      const samples = unique(
        below.filter((file) => stackOfFile(file) === stack).map((file) => `any${extensionOf(file)}`),
      );
      const settings = editorConfigSettings(demands, stack).filter(
        ({ key }) => !inherits || samples.some((sample) => valueIn(sections, sample, key)),
      );
      return samples.length > 0 && settings.length > 0 ? [{ glob: globOf(stack), samples, settings }] : [];
    });
    const found = wanted.flatMap((each) => disagreementsOf(each, sections));
    const lines = bodyOf(wanted);
    const hasLeftovers = readRegion(text, path, REGION)
      ?.split('\n')
      .some((line) => line !== '' && !lines.includes(line));
    return {
      ...{ tool: 'EditorConfig', path },
      disagreements: found.length === 0 && hasLeftovers ? [LEFTOVER] : found,
      edit: (current: string) => withSections(current || 'root = true\n', path, wanted),
      byHand: setByHand(wanted.flatMap(({ settings }) => settings)),
    };
  });
  return Promise.all(reviews);
}

function globOf(stack: StackId): string {
  const languages = LANGUAGES.filter(({ name }) => STACKS[stack].languages.includes(name));
  const names = languages.flatMap(({ extensions }) => extensions.map((extension) => extension.slice(1)));
  return names.length > 1 ? `*.{${names.join(',')}}` : `*.${names.join()}`;
}

function sectionsOf(lines: readonly string[]): Section[] {
  const sections: Section[] = [];
  for (const [index, line] of lines.entries()) {
    const glob = /^\s*\[(.+)\]\s*$/.exec(line)?.[1];
    const [, key, value = ''] = /^\s*(\w+)\s*=\s*([^\s#;]*)/.exec(line.toLowerCase()) ?? [];
    if (glob) sections.push({ start: index, covers: pathMatcher([glob], { below: false }), values: new Map() });
    else if (key) sections.at(-1)?.values.set(key, { value, line: index + 1 });
  }
  return sections;
}

const valueIn = (
  sections: readonly Section[],
  sample: string,
  key: string,
): { value: string; line: number } | undefined =>
  sections.findLast(({ covers, values }) => values.has(key) && covers(sample))?.values.get(key);

const disagreementsOf = ({ samples, settings }: Wanted, sections: readonly Section[]): Disagreement[] =>
  settings.flatMap((setting) =>
    samples
      .flatMap((sample) =>
        compare({ ...setting, value: String(setting.value) }, valueIn(sections, sample, setting.key)).map((each) => ({
          ...each,
          seen: `${each.seen.replaceAll('"', '')}, for \`*${extensionOf(sample)}\``,
        })),
      )
      .slice(0, 1),
  );

const bodyOf = (wanted: readonly Wanted[]): string[] =>
  wanted
    .flatMap(({ glob, settings }) => ['', `[${glob}]`, ...settings.map(({ key, value }) => `${key} = ${value}`)])
    .slice(1);

/** Later sections win, so the region follows those that it must overrule, and precedes the exceptions after them. */
function withSections(text: string, path: string, wanted: readonly Wanted[]): string {
  const lines = withoutRegions(text, path, REGION).trimEnd().split('\n');
  if (wanted.length === 0) return `${lines.join('\n')}\n`;
  const sections = sectionsOf(lines);
  const last = sections.findLastIndex(({ covers, values }, index) =>
    wanted.some(
      ({ samples, settings }) =>
        samples.some(covers) &&
        (index === 0 || settings.some(({ key, value }) => values.has(key) && values.get(key)?.value !== String(value))),
    ),
  );
  let at = sections[last + 1]?.start ?? lines.length;
  // A comment stays with the section below it.
  while (at < lines.length && /^\s*[#;](?!.*#endregion)/.test(lines[at - 1] ?? '')) at--;
  at = indexOutsideRegions(lines, path, at);
  const parts = [lines.slice(0, at), regionLines(path, REGION, bodyOf(wanted)), lines.slice(at)];
  return `${parts.flatMap((part) => part.join('\n').replace(/^\n+|\n+$/g, '') || []).join('\n\n')}\n`;
}
