import { joinPath } from '../../../base/paths.js';
import { blankComments } from '../../../formats/code/spans.js';
import { iniSection } from '../../../formats/ini.js';
import type { Project } from '../../../project/project.js';

/** The texts that a test runner's settings give for a key. Empty if it is absent, or computed. */
export type RunnerSettings = (key: string) => string[];

export const NO_SETTINGS: RunnerSettings = () => [];

const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`$]*`/g;
const LIST_ITEM = `${STRING.source}|[\\s,]|\\.{3}[\\w.]+`;

/** From the first of `files` in `folder` that has any. `NAME#a#b` is the section `a.b` of a file that others share. */
export async function runnerSettings(
  project: Project,
  folder: string,
  files: readonly string[],
): Promise<RunnerSettings> {
  for (const [name = '', ...section] of files.map((file) => file.split('#'))) {
    const path = joinPath(folder, name);
    const text = project.snapshot.has(path) ? await project.snapshot.text(path) : undefined;
    if (text === undefined) continue;
    if (/\.[cm]?[jt]s$/.test(path)) return settingsInScript(blankComments(text, path));
    if (/\.(ini|cfg)$/.test(path)) {
      const body = iniSection(text, section.join());
      if (body !== undefined) return settingsInIni(body);
    } else {
      const data = (await project.data(path))?.get(...section);
      if (data) return (key) => data.get(key)?.texts ?? [];
    }
  }
  return NO_SETTINGS;
}

/** The script is not run, so only literal values count. */
function settingsInScript(code: string): RunnerSettings {
  // These sections have an `include` and an `exclude` of their own.
  const own = code.replace(/\b(coverage|optimizeDeps|deps|typecheck|benchmark)\s*:\s*\{(?:[^{}]|\{[^{}]*\})*\}/g, '');
  return (key) => {
    const values = own.matchAll(new RegExp(`\\b${key}["']?\\s*:\\s*(${STRING.source}|\\[(?:${LIST_ITEM})*\\])`, 'g'));
    const strings = [...values].flatMap(([, value = '']) => value.match(STRING) ?? []);
    return strings.map((string) => string.slice(1, -1).replace(/\\(.)/g, '$1'));
  };
}

function settingsInIni(section: string): RunnerSettings {
  return (key) => new RegExp(`^${key}[ \\t]*[=:](.*(?:\\n[ \\t].*)*)`, 'm').exec(section)?.slice(1) ?? [];
}
