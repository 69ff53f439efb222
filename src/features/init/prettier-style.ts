import { type Document, isScalar, parseDocument, visit } from 'yaml';
import { memoize } from '../../base/collections.js';
import type { Project } from '../../project/project.js';
import { workflowFilesIn } from '../../project/workflows.js';
import { scannerNotesOf } from './scanner-notes.js';

// A repository that checks its formatting would fail its first run on the very files that adopt the suite.

const SETTINGS = /^(\.(prettier|oxfmt)rc.*|(prettier|oxfmt)\.config\.\w+|\.?dprint\.jsonc?|package\.json)$/;
/** Leaves room for the key and its indentation within Prettier's 80 columns. */
const LONGEST_INLINE_LIST = 44;

/** What rewrites new YAML as the repository's Prettier would. One may run without settings, or inside an image. */
export const yamlStyleOf = memoize(async (project: Project): Promise<(text: string) => string> => {
  const { snapshot } = project;
  const read = async (files: readonly { path: string }[]): Promise<string> =>
    (await Promise.all(files.map(({ path }) => snapshot.text(path)))).join('\n');
  const files = snapshot.filesIn('').filter(({ path }) => SETTINGS.test(path));
  const settings = await read(files);
  const workflows = await read(workflowFilesIn(snapshot));
  const quoted = (mark: string): number => workflows.split(new RegExp(`[:[-] ?${mark}`)).length;
  // Settings that come from a shared package, or differ by file type, show in the workflows that passed them.
  const isPlainlySet = !/overrides/.test(await read(files.filter(({ path }) => path !== 'package.json')));
  const written = /singleQuote\W+(true|false)/.exec(settings)?.[1];
  const isSingle =
    (written && isPlainlySet) || quoted("'") === quoted('"') ? written === 'true' : quoted("'") > quoted('"');
  const indent =
    /^jobs:\n+( +)\w/m.exec(workflows)?.[1]?.length ?? Number(/tabWidth\W+([2-8])/.exec(settings)?.[1] ?? 2);
  const addNotes = await scannerNotesOf(project);
  return (text) => {
    const document = parseDocument(text);
    addNotes(document);
    return restyled(document, { isSingle, indent });
  };
});

function restyled(document: Document, { isSingle, indent }: { isSingle: boolean; indent: number }): string {
  visit(document, {
    Scalar(_, node) {
      if (!node.type?.startsWith('QUOTE')) return;
      const value = String(node.value);
      const suitsSingle = value.includes('"') || (isSingle && !value.includes("'"));
      node.type = suitsSingle && !value.includes('\n') ? 'QUOTE_SINGLE' : 'QUOTE_DOUBLE';
    },
    Map(_, node) {
      if (node.items.length > 0) node.flow = false;
    },
    Seq(_, node) {
      if (!node.items.every(isScalar) || JSON.stringify(node).length > LONGEST_INLINE_LIST) node.flow = false;
    },
  });
  return document.toString({ indent, lineWidth: 0, doubleQuotedAsJSON: true, flowCollectionPadding: false });
}
