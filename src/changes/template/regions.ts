import { GovernanceError } from '../../base/errors.js';
import { commentFor } from './comments.js';

// Texts here have `\n` line ends.

const MARKER = /^\s*(?:@?(?:rem|REM)\s|[^\w\s"`]{1,5})\s*#?(end)?region\s+Template(?::(.*)|\s*[^\w\s]*\s*)$/;
/** A comment's end, and the dashes that pad a name. */
const NOT_OF_THE_NAME = new Set(' \t-=*/>#%})');

/** Text that a template owns, between `#region Template: NAME` and `#endregion Template: NAME` comments. */
export interface Region {
  name: string;
  /** The indexes of its marker lines. */
  start: number;
  end: number;
  body: string[];
}

/** Throws, with the line, if the markers do not pair up. */
export function findRegions(lines: readonly string[], path: string): Region[] {
  const regions: Region[] = [];
  let open: Pick<Region, 'name' | 'start'> | undefined;
  const fail = (index: number, message: string): never => {
    throw new GovernanceError(message, {
      place: { path, line: index + 1 },
      hint: 'Give each "#region Template: NAME" its own name and one "#endregion Template: NAME". No file was changed.',
    });
  };
  for (const [index, line] of lines.entries()) {
    const marker = line.includes('Template') ? MARKER.exec(line) : null;
    if (!marker) continue;
    if (marker[1]) {
      const { name, start } = open ?? fail(index, 'This marker ends a region, but none is open.');
      regions.push({ name, start, end: index, body: lines.slice(start + 1, index) });
      open = undefined;
    } else if (marker[2] !== undefined) {
      const name = regionName(marker[2]);
      if (open) fail(open.start, `The region "${open.name}" is not closed before the next, on line ${index + 1}.`);
      if (regions.some((region) => region.name === name)) fail(index, `The region "${name}" appears twice.`);
      open = { name, start: index };
    }
  }
  if (open) fail(open.start, `The region "${open.name}" is never closed.`);
  return regions;
}

function regionName(written: string): string {
  let end = written.length;
  while (NOT_OF_THE_NAME.has(written.charAt(end - 1))) end--;
  const isBracketed = written.charAt(end) === ')' && written.includes('(');
  return written
    .slice(0, isBracketed ? end + 1 : end)
    .trim()
    .replace(/\s+/g, ' ');
}

/** The body of the region `name`, or undefined if `text` has none. */
export function readRegion(text: string, path: string, name: string): string | undefined {
  return findRegions(text.split('\n'), path)
    .find((region) => region.name === name)
    ?.body.join('\n');
}

/** `body` between the markers of the region `name`. */
export function regionLines(path: string, name: string, body: readonly string[]): string[] {
  const marker = (word: string): string =>
    commentFor(path, `#${word} Template: ${name}`) ?? `# #${word} Template: ${name}`;
  return [marker('region'), ...body, marker('endregion')];
}

/** `text` with `body` as the region `name`, which is added at the end if it is new. */
export const writeRegion = (text: string, path: string, name: string, body: string): string =>
  mergeRegions(text, [...regionLines(path, name, [body.replace(/\n$/, '')]), ''].join('\n'), path);

/** The region `name`, and those whose name is that and more words. */
export const regionsNamed = (lines: readonly string[], path: string, name: string): Region[] =>
  findRegions(lines, path).filter((region) => `${region.name} `.startsWith(`${name} `));

/** `text` without the lines of `regionsNamed`. */
export function withoutRegions(text: string, path: string, name: string): string {
  const lines = text.split('\n');
  const regions = regionsNamed(lines, path, name);
  return lines.filter((_, index) => !regionAt(regions, index)).join('\n');
}

/** The first index from `index` on at which a region can be added, as regions do not nest. */
export const indexOutsideRegions = (lines: readonly string[], path: string, index: number): number =>
  (findRegions(lines, path).find(({ start, end }) => start < index && index <= end)?.end ?? index - 1) + 1;

/** `local` with the body of each of the template's regions. New regions are added; all other lines stay. */
export function mergeRegions(local: string, template: string, path: string): string {
  const offered = template.split('\n');
  const regions = findRegions(offered, `${path} (in the template)`);
  let lines = local.split('\n');
  for (const region of regions) {
    const present = findRegions(lines, path);
    const own = present.find(({ name }) => name === region.name);
    if (own) {
      lines = [...lines.slice(0, own.start + 1), ...region.body, ...lines.slice(own.end)];
      continue;
    }
    const block = offered.slice(region.start, region.end + 1);
    const spot = spotFor(region, { lines: offered, regions }, { lines, regions: present });
    lines = spot ? insert(lines, spot, block) : append(lines, block);
  }
  return lines.join('\n');
}

interface Marked {
  lines: readonly string[];
  regions: readonly Region[];
}

interface Spot {
  index: number;
  /** On which side the template's neighbour lies, and the blank lines between the two. */
  step: -1 | 1;
  gap: number;
}

/** Beside the nearest line or region of the template that the local file has too, so that JSON or YAML stays whole. */
function spotFor(region: Region, template: Marked, local: Marked): Spot | undefined {
  const [above, below] = [neighbours(region, template, -1), neighbours(region, template, 1)];
  const candidates = [...above.slice(0, 1), ...below.slice(0, 1), ...above.slice(1), ...below.slice(1)];
  for (const { index, step, gap } of candidates) {
    const found = counterpart(index, template, local);
    if (found !== undefined) return { index: step < 0 ? found + 1 : found, step, gap };
  }
  // In files where later lines win, such as .gitattributes, the template's defaults come first and local lines after
  // them.
  const leads = above.length === 0 && below.some(({ index }) => !regionAt(template.regions, index));
  return leads ? { index: local.lines[0]?.startsWith('#!') ? 1 : 0, step: 1, gap: 1 } : undefined;
}

/** The lines with content on one side of a region, nearest first. Another region counts as its nearer marker. */
function neighbours({ start, end }: Region, { lines, regions }: Marked, step: -1 | 1): Spot[] {
  const first = step < 0 ? start - 1 : end + 1;
  const gap = lines[first]?.trim() === '' ? 1 : 0;
  const spots: Spot[] = [];
  for (let index = first; index >= 0 && index < lines.length; index += step) {
    if (lines[index]?.trim() !== '') spots.push({ index, step, gap });
    const other = regionAt(regions, index);
    if (other) index = step < 0 ? other.start : other.end;
  }
  return spots;
}

const regionAt = (regions: readonly Region[], index: number): Region | undefined =>
  regions.find(({ start, end }) => start <= index && index <= end);

function counterpart(index: number, template: Marked, local: Marked): number | undefined {
  const region = regionAt(template.regions, index);
  if (region) return local.regions.find(({ name }) => name === region.name)?.[index === region.end ? 'end' : 'start'];
  const same = local.lines.flatMap((line, at) =>
    line === template.lines[index] && !regionAt(local.regions, at) ? at : [],
  );
  return same.length === 1 ? same[0] : undefined;
}

function insert(lines: string[], { index, step, gap }: Spot, block: string[]): string[] {
  const blank = gap > 0 ? [''] : [];
  return [...lines.slice(0, index), ...(step < 0 ? [...blank, ...block] : [...block, ...blank]), ...lines.slice(index)];
}

function append(lines: string[], block: string[]): string[] {
  const kept = lines.at(-1) === '' ? lines.slice(0, -1) : lines;
  return [...kept, ...(kept.at(-1) ? [''] : []), ...block, ''];
}
