import { SourceText } from '../../base/source-text.js';
import { blankComments } from '../../formats/code/spans.js';
import { type Declared, placeOf } from '../../stacks/dependency.js';

function readMatches(
  text: string,
  pattern: RegExp,
  read: (match: RegExpExecArray) => Omit<Declared, 'at'> | undefined,
): Declared[] {
  const source = new SourceText(text);
  return [...text.matchAll(pattern)].flatMap((match) => {
    const declared = read(match);
    return declared ? { ...declared, at: placeOf(source, match) } : [];
  });
}

export function readGoMod(text: string): Declared[] {
  const replaced = new Set(
    [...text.matchAll(/^(?:replace|\t)\s?(\S+)(?: v\S+)? => \.{1,2}(?:\/|$)/gm)].map((match) => match[1]),
  );
  let block = '';
  return readMatches(text, /^(\w+) ?\(|^(require |[ \t]+)([\w.~/-]+) (v\S+)(.*)/gm, (match) => {
    const [, opened, lead, name = '', version = '', rest = ''] = match;
    block = opened ?? block;
    if (opened || (lead !== 'require ' && block !== 'require')) return undefined;
    return { name, version, group: rest.includes('// indirect') ? 'indirect' : 'runtime', local: replaced.has(name) };
  });
}

/** A project file, or the Directory.Packages.props that holds the versions for all of them. */
export function readMsbuild(text: string): Declared[] {
  const element = /<Package(?:Reference|Version)\s([^<>]*)>(?:\s*<Version>([^<]*))?/g;
  return readMatches(blankComments(text, 'project.xml'), element, ([, attributes = '', nested]) => {
    const name = /\b(?:Include|Update)="([^"]*)"/.exec(attributes)?.[1];
    const version = /\bVersion(?:Override)?="([^"]*)"/.exec(attributes)?.[1] ?? nested ?? '';
    return name ? { name, version, group: /PrivateAssets="all"/i.test(attributes) ? 'dev' : 'runtime' } : undefined;
  });
}

/** A Gemfile or a gemspec. */
export function readGems(text: string): Declared[] {
  let inDevelopmentGroup = false;
  const statement = /^(group\b.*|end\b)|^[ \t]*(gem|\w+\.add_\w*dependency)[ (]+["']([\w.-]+)["'](.*)/gm;
  return readMatches(blankComments(text, 'gems.rb'), statement, ([, block, call = '', name = '', rest = '']) => {
    if (block) {
      inDevelopmentGroup = /development|test/.test(block) && !block.includes('production');
      return undefined;
    }
    const constraints = /^(?:, ?\[?["'][^"']*["']\]?){0,4}/.exec(rest)?.[0] ?? '';
    const isDev = inDevelopmentGroup || /development|:test\b/.test(call + rest);
    const version = constraints
      .slice(1)
      .replace(/["'[\]]/g, '')
      .trim();
    return { name, version, group: isDev ? 'dev' : 'runtime', local: /\bpath\b/.test(rest) };
  });
}

export function readPom(text: string): Declared[] {
  const xml = blankComments(text, 'pom.xml');
  const properties = new Map([...xml.matchAll(/<([\w.-]+)>([^<]*)<\//g)].map(([, name, value]) => [name, value]));
  const element = /<(?:dependency|plugin|parent)>(?:\s*<\w+>[^<]*<\/\w+>){1,8}/g;
  return readMatches(xml, element, ([body]) => {
    const fields = new Map([...body.matchAll(/<(\w+)>([^<]*)<\//g)].map(([, name, value]) => [name, value?.trim()]));
    const written = fields.get('version') ?? '';
    return {
      name: [fields.get('groupId'), fields.get('artifactId')].filter(Boolean).join(':'),
      version: properties.get(/^\$\{(.*)\}$/.exec(written)?.[1]) ?? written,
      group: body.startsWith('<dependency') && fields.get('scope') !== 'test' ? 'runtime' : 'dev',
    };
  });
}

const GRADLE_DEPENDENCY =
  /\b(\w{1,60})[ (]{1,3}(?:["']([\w.-]+:[\w.-]+)(?::([^"':@\n]{1,80}))?[^"'\n]{0,40}["']|group ?[:=] ?["']([\w.-]+)["'], ?name ?[:=] ?["']([\w.-]+)["'], ?version ?[:=] ?["']([^"'\n]{1,80})["'])/g;
const GRADLE_CONFIGURATION = /(implementation|api|compile|runtime|only|classpath|processor|kapt|ksp|platform)$/i;

export const readGradle = (text: string, path: string): Declared[] =>
  readMatches(blankComments(text, path), GRADLE_DEPENDENCY, (match) => {
    const [, configuration = '', coordinates, version, owner = '', artifact = '', named] = match;
    if (!GRADLE_CONFIGURATION.test(configuration)) return undefined;
    const group = /test|classpath/i.test(configuration) ? 'dev' : 'runtime';
    return { name: coordinates ?? `${owner}:${artifact}`, version: version ?? named ?? '', group };
  });
