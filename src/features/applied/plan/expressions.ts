import { tryJson } from '../../../base/attempt.js';
import { isRecord } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import { truncate } from '../../../base/words.js';

export interface SettingsScope {
  /** The settings of the convention whose file this is. The top-level file has no parent. */
  parent: { settings: unknown } | undefined;
  readText: (path: string) => Promise<string>;
}

// These only look like Actions expressions: GitHub's parser refuses their JSON strings, and names such as `2fa`.
const EXPRESSION = /(\$\{\{.*?\}\})/s;
const SETTING = /^settings((?:\.[^.\s[\]'"]+)+)$/;
const READ_TEXT = /^readText\s*\(\s*(".*")\s*\)$/s;

/** `value` with its expressions filled in; undefined if it is one expression, for a setting that is missing. */
export async function resolveSettings(value: unknown, scope: SettingsScope): Promise<unknown> {
  if (typeof value === 'string') return resolveText(value, scope);
  if (Array.isArray(value)) {
    const items = value.map(async (item: unknown) => {
      const resolved = await resolveSettings(item, scope);
      if (resolved === undefined) return [];
      return typeof item === 'string' && Array.isArray(resolved) ? (resolved as unknown[]) : [resolved];
    });
    return (await Promise.all(items)).flat();
  }
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(async ([key, item]) => [key, await resolveSettings(item, scope)] as const);
  return Object.fromEntries((await Promise.all(entries)).filter(([, item]) => item !== undefined));
}

async function resolveText(text: string, scope: SettingsScope): Promise<unknown> {
  const parts = text.split(EXPRESSION).filter((part) => part !== '');
  const values = await Promise.all(parts.map(async (part) => (part.includes('${{') ? evaluate(part, scope) : part)));
  if (values.length === 1) return values[0];
  return values
    .map((value) => (typeof value === 'string' || value === undefined ? value : JSON.stringify(value)))
    .join('');
}

async function evaluate(expression: string, { parent, readText }: SettingsScope): Promise<unknown> {
  if (!EXPRESSION.test(expression)) throw invalid(expression.slice(expression.indexOf('${{')), 'is never closed');
  const body = expression.slice('${{'.length, -'}}'.length).trim();
  const names = SETTING.exec(body)?.[1]?.split('.').slice(1);
  if (names) return parent ? lookUp(parent.settings, names, expression) : expression;
  const path = tryJson(READ_TEXT.exec(body)?.[1] ?? '');
  if (typeof path !== 'string') throw invalid(expression, 'is not supported');
  return readText(path);
}

function lookUp(settings: unknown, names: readonly string[], expression: string): unknown {
  let value: unknown = settings ?? {};
  for (const [depth, name] of names.entries()) {
    if (!isRecord(value)) {
      const reached = ['settings', ...names.slice(0, depth)].join('.');
      throw new GovernanceError(`${expression} cannot be read, because ${reached} is not a map of keys.`, {
        hint: 'Correct the settings that this convention is given.',
      });
    }
    if (!Object.hasOwn(value, name)) return undefined;
    value = value[name];
  }
  return value;
}

const invalid = (expression: string, fault: string): GovernanceError =>
  new GovernanceError(`The expression ${truncate(expression, 80)} ${fault}.`, {
    hint: 'Use ${{ settings.NAME }} or ${{ readText("FILE") }}. Text with other expressions can go in a file for readText.',
  });
