import type { Expr } from '@actions/expressions';
import { ContextAccess, FunctionCall, Grouping, IndexAccess, Logical } from '@actions/expressions/ast';
import type { DataNode } from '../../formats/data-node.js';
import { embeddedExpressions, keyOf, parseExpression } from '../../formats/expressions.js';
import { type Place, stepsBefore } from './places.js';

/** The keys that lead to a value, in lower case. `*` is any key. */
export type Path = readonly string[];

/** In a path, the place where a text was read as JSON. */
export const PARSED = '()';

/** A text with expressions that a context's key was set to, and the keys that are left to follow. */
interface Setting {
  text: string;
  place: Place;
  rest: Path;
}

export interface Origin {
  /** Below `github`. */
  path: Path;
  /** Where it is read. */
  place: Place;
}

/** Longer than any path to untrusted text. It ends a cycle whose path grows. */
const LONGEST_PATH = 12;

/** The parts of the `github` context that can end up in an expression's value. */
export function originsOf(expression: Expr, start: Place): Origin[] {
  const pending = pathsYieldedBy(expression).map((path) => ({ path, place: start }));
  const seen = new Map<Place, Set<string>>();
  for (const { path, place } of pending) {
    const followed = seen.get(place) ?? new Set();
    if (followed.has(path.join('.')) || path.length > LONGEST_PATH) continue;
    seen.set(place, followed.add(path.join('.')));
    for (const setting of settingsOf(path, place)) {
      const paths = embeddedExpressions(setting.text)
        .flatMap(({ source }) => parseExpression(source) ?? [])
        .flatMap(pathsYieldedBy);
      pending.push(...paths.map((inner) => ({ path: [...inner, ...setting.rest], place: setting.place })));
    }
  }
  return pending.filter(({ path }) => path[0] === 'github');
}

/** What is only tested or compared yields nothing. */
function pathsYieldedBy(part: Expr): Path[] {
  if (part instanceof ContextAccess) return [[part.name.lexeme.toLowerCase()]];
  if (part instanceof IndexAccess) return pathsYieldedBy(part.expr).map((path) => [...path, keyOf(part.index)]);
  if (part instanceof Grouping) return pathsYieldedBy(part.group);
  if (part instanceof Logical) return part.args.slice(part.operator.lexeme === '&&' ? -1 : 0).flatMap(pathsYieldedBy);
  if (!(part instanceof FunctionCall)) return [];
  const name = part.functionName.lexeme.toLowerCase();
  if (['contains', 'startswith', 'endswith', 'hashfiles'].includes(name)) return [];
  const isCondition = (index: number): boolean => name === 'case' && index % 2 === 0 && index < part.args.length - 1;
  const paths = part.args.filter((_, index) => !isCondition(index)).flatMap(pathsYieldedBy);
  return name === 'fromjson' ? paths.map((path) => [...path, PARSED]) : paths;
}

const fits = (name: string | undefined, wanted: string): boolean => wanted === '*' || name?.toLowerCase() === wanted;

function settingsIn(map: DataNode | undefined, [wanted = '*', ...rest]: Path, place: Place): Setting[] {
  return (map?.entries ?? [])
    .filter(({ name }) => fits(name, wanted))
    .flatMap(({ value }) => value.texts.map((text) => ({ text, place, rest })));
}

function settingsOf([context, ...keys]: Path, place: Place): Setting[] {
  const [id = '*', part = 'outputs', ...output] = keys;
  if (context === 'env') return variableSettings(keys, place);
  if (context === 'inputs')
    return place.file.callers.flatMap((caller) => settingsIn(caller.node.get('with'), keys, caller));
  if (context === 'matrix') {
    const job = place.job ?? place;
    const matrix = job.node.get('strategy', 'matrix');
    return [matrix, ...(matrix?.get('include')?.items ?? [])].flatMap((map) => settingsIn(map, keys, job));
  }
  if (part !== 'outputs') return [];
  if (context === 'steps') {
    const steps = stepsBefore(place).filter(({ node }) => fits(node.get('id')?.text, id));
    return steps.flatMap((step) => echoedBy(step, 'OUTPUT', output));
  }
  const jobs = context === 'needs' ? place.file.jobs.filter((job) => fits(job.id, id)) : [];
  return jobs.flatMap((job) => settingsIn(job.node.get('outputs'), output, job));
}

/** The nearest setting hides the others. A variable that reads its own name gets the next one. */
function variableSettings(keys: Path, place: Place): Setting[] {
  const levels = [
    settingsIn(place.node.get('env'), keys, place),
    ...(place.job ? stepsBefore(place) : []).toReversed().map((step) => echoedBy(step, 'ENV', keys)),
    ...(place.job ? [settingsIn(place.job.node.get('env'), keys, place.job)] : []),
    settingsIn(place.file.root.get('env'), keys, place.job ?? place),
  ].filter((level) => level.length > 0);
  const [wanted = '*'] = keys;
  const isItself = ({ text }: Setting): boolean => text.toLowerCase().includes(`env.${wanted}`);
  const nearest = wanted === '*' ? -1 : levels.findIndex((level) => !level.some(isItself));
  return (nearest < 0 ? levels : levels.slice(0, nearest + 1)).flat();
}

const ECHO = /^[ \t]*echo +"?([\w-]+)=(.*?)"? *>> *"?\$\{?GITHUB_(ENV|OUTPUT)\b/gm;

/** What a step hands on unchanged, as `echo "title=$TITLE" >> "$GITHUB_OUTPUT"` does. A command may have cleaned it. */
function echoedBy(step: Place, file: 'ENV' | 'OUTPUT', [wanted = '*', ...rest]: Path): Setting[] {
  const script = step.node.get('run')?.text ?? '';
  return [...script.matchAll(ECHO)].flatMap(([, name, value = '', target]) => {
    if (target !== file || !fits(name, wanted)) return [];
    const text = /\$\(|`/.test(value) ? '' : value;
    const asExpression = (whole: string, braced?: string, bare?: string): string => {
      const variable = braced ?? bare ?? '';
      if (new RegExp(`(^|[\\s;])${variable}=`).test(script)) return whole;
      return variable === 'GITHUB_HEAD_REF' ? '${{ github.head_ref }}' : `\${{ env.${variable} }}`;
    };
    return { text: text.replace(/\$(?:\{(\w+)\}|(\w+))/g, asExpression), place: step, rest };
  });
}
