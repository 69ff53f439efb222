import { defineRule, levels } from '../../engine/rule.js';
import { readLocal } from './locate.js';
import { plainStartOf, visibleText, withoutOpeningComment } from './prose.js';

const MIN_WORDS = 3;
const PLACEHOLDER =
  /^\W*(todo|tbd|wip|coming soon|work in progress|lorem ipsum|(project )?description( goes)? here|add (a|your) description)\b/i;
const NOT_PROSE = /^\s*(\.\. |:\w[\w-]*:|\[[^\]]+\]:|\||image::)/;
const USAGE_HEADING =
  /^\s*(#+|=+|<h\d[^>]*>|\*\*)?[^\w\n]{0,8}(\w+ ){0,3}?(usage|use|using|install(ation|ing)?|get(ting)? started|quick ?start|examples?|set ?up|run(ning)?|how to|build(ing)?|develop(ment|ing)|reference|commands|documentation|docs|tutorial|guide)\b.{0,50}$/im;
const CODE =
  /^[ \t]*(```|~~~)|^\n( {4}|\t)\S|<pre\b|^\.\. (code|literalinclude)|::\n\n\s+\S|^\[source|`[\w./-]+ [^`\n]+`/m;
const DOCS_LINK =
  /(\[|<a\b[^>]{0,200}>)[^\]\n]{0,80}(doc(s|umentation)|guide|manual|get(ting)? started|learn more|tutorial)|https?:\/\/\S{0,120}(\bdocs?\b|readthedocs|\/wiki)/i;

export const readmePurpose = defineRule({
  id: 'community/readme-purpose',
  summary: 'The README says what the project is for',
  explanation:
    'A title, badges and code alone do not tell a visitor whether they are in the right place. Any sentence in any language counts, unless it is a placeholder such as "TODO".',
  fix: 'Below the title, say in a sentence what this is and who it is for.',
  levels: levels('info', 'warning', 'warning'),
  needs: 'top-level',
  async check({ project, report, notApplicable }) {
    const readme = await readLocal(project, 'readme');
    if (!readme?.text) notApplicable();
    else if (
      !hasStatement(plainStartOf(withoutOpeningComment(readme.text))) &&
      !hasStatement(await visibleText(readme, { code: true }))
    ) {
      report({ path: readme.path, message: 'The README does not say what the project is for' });
    }
  },
});

export const readmeUsage = defineRule({
  id: 'community/readme-usage',
  summary: 'The README shows how to use the project',
  explanation:
    'A command or code sample counts, as does a section such as Usage, Install or Getting started, or a link to the documentation.',
  fix: 'Add the shortest example that gets a new user running, or link to one.',
  levels: levels('off', 'off', 'warning'),
  surveyed: true,
  needs: 'top-level',
  async check({ project, report, notApplicable }) {
    const readme = await readLocal(project, 'readme');
    if (!readme?.text) notApplicable();
    else if (!showsUsage(readme.text.split('<!--', 1).join()) && !showsUsage(await visibleText(readme)))
      report({ path: readme.path, message: 'The README has no example, usage section or link to documentation' });
  },
});

const hasStatement = (text: string): boolean => text.split('\n').some(statesSomething);

function statesSomething(line: string): boolean {
  if (NOT_PROSE.test(line)) return false;
  // A title counts only for what follows the name, as in "# tool: finds slow queries".
  const content = /^\s*(#+|=+) /.test(line) ? (/(?::| [-–—|]) (.*)/.exec(line)?.[1] ?? '') : line;
  const prose = content
    .slice(0, 2000)
    .replace(/!\[[^\]]*\](\([^)]*\)|\[[^\]]*\])?|\]\([^)]*\)|<[^>]*>|https?:\/\/\S+|[\w-]+="[^"]*"/g, ' ')
    .trim();
  // Chinese, Japanese and Thai put no spaces between words.
  const words = prose.match(/[\u0e00-\u0e7f\u3040-\u9fff]{2}|[\w\u00c0-\u1fff\uac00-\ud7af]+/g) ?? [];
  return words.length >= MIN_WORDS && !PLACEHOLDER.test(prose);
}

function showsUsage(text: string): boolean {
  if (CODE.test(text) || DOCS_LINK.test(text)) return true;
  const headings = text.match(/^\s{0,3}(#+ |=+ |<h\d|\*\*).*|^.+(?=\n[=~^-]{3,}$)/gm) ?? [];
  return headings.some((heading) => USAGE_HEADING.test(heading));
}
