import { listOf, listOfNames } from '../../base/words.js';
import type { Problem } from '../../engine/rule.js';
import type { DataNode } from '../../formats/data-node.js';
import { frontMatterOf } from '../../formats/front-matter.js';
import { DataSyntaxError } from '../../formats/syntax-error.js';
import { tryYaml } from '../../formats/yaml.js';

/** Types that are not listed are let through, as GitHub adds new ones. */
const REQUIRED_ATTRIBUTES = new Map([
  ['markdown', ['value']],
  ['input', ['label']],
  ['textarea', ['label']],
  ['dropdown', ['label', 'options']],
  ['checkboxes', ['options']],
]);

/** What would make GitHub leave an issue template, issue form or discussion form out of its chooser. */
export function templateProblems(path: string, text: string, kind: 'issue' | 'discussion'): Problem[] {
  const isMarkdown = /\.md$/i.test(path);
  const yaml = isMarkdown ? frontMatterOf(text) : text;
  const root = yaml === undefined ? undefined : tryYaml(yaml, path);
  const problems: Problem[] =
    root instanceof DataSyntaxError
      ? [{ ...root.place, message: root.message.replace(/\.$/, ''), fix: root.hint }]
      : root && !isMarkdown
        ? formProblems(root, kind)
        : lacking(root, ['name', 'about'], "The template's front matter");
  // A Markdown template that the chooser skips still opens through a `?template=` link.
  return problems.map((problem) => ({ ...problem, path, atMost: isMarkdown ? 'warning' : undefined }));
}

function formProblems(form: DataNode, kind: 'issue' | 'discussion'): Problem[] {
  const problems = lacking(form, kind === 'issue' ? ['name', 'description', 'body'] : ['body'], 'The form');
  const body = form.entry('body');
  if (!body || isBlank(body.value)) return problems;
  const fields = body.value.items;
  if (fields.every((field) => field.get('type')?.text === 'markdown')) {
    problems.push({
      ...body.key.at,
      message: '`body` has no field to fill in',
      fix: 'Make `body` a list with at least one element that is not `markdown`.',
    });
  }
  const ids = new Set<string>();
  for (const field of fields) {
    const type = field.get('type');
    if (type?.text === undefined) problems.push(...lacking(field, ['type'], 'An element of `body`'));
    else
      problems.push(
        ...lacking(
          field.get('attributes'),
          REQUIRED_ATTRIBUTES.get(type.text) ?? [],
          `\`attributes\` of this ${type.text}`,
          type,
        ),
      );
    const id = field.get('id');
    if (id?.text === undefined) continue;
    if (ids.has(id.text))
      problems.push({ ...id.at, message: `The id \`${id.text}\` is used twice`, fix: 'Give each element its own id.' });
    ids.add(id.text);
  }
  return problems;
}

const isBlank = (node: DataNode | undefined): boolean =>
  !node || (node.kind === 'scalar' ? !node.text?.trim() : node.items.length + node.entries.length === 0);

function lacking(node: DataNode | undefined, keys: string[], owner: string, at = node): Problem[] {
  const absent = keys.filter((key) => isBlank(node?.get(key)));
  if (absent.length === 0) return [];
  const message = `${owner} has no ${listOfNames(absent, { conjunction: 'or' })}`;
  return [
    {
      line: 1,
      ...at?.at,
      message,
      subject: message,
      fix: `Add ${listOf(absent)}; GitHub does not offer the template without.`,
    },
  ];
}
