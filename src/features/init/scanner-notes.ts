import { type Document, isScalar, visit } from 'yaml';
import { automationOf } from '../../project/automation/files.js';
import type { Project } from '../../project/project.js';

// A repository's own scanners would refuse the files that adopt the suite, so the lines at issue say why they are sound.

const SCANNERS = [
  {
    name: /\bzizmor/,
    objectsTo: (key: string, value: string) => key === 'uses' && !/@[0-9a-f]{40}$/.test(value),
    comment: 'zizmor: ignore[unpinned-uses]',
  },
  {
    name: /\bdetect-secrets|\.secrets\.baseline/,
    // These values were copied from the old CI's own files.
    objectsTo: (key: string, value: string) =>
      /^\w*(PASS|PWD|SECRET|KEY|TOKEN)\w*$/.test(key) || /:\/\/[^\s/]+:[^\s/]+@|^[\w+/=]{20,}$/.test(value),
    comment: 'pragma: allowlist secret',
  },
];

/** What adds the comments that the repository's scanners need to new YAML. */
export async function scannerNotesOf(project: Project): Promise<(document: Document) => void> {
  const automation = await automationOf(project);
  const used = SCANNERS.filter(({ name }) => automation.some(({ text }) => name.test(text)));
  return (document) => {
    visit(document, {
      Pair(_, { key, value }) {
        if (!isScalar(key) || !isScalar(value) || String(value.value).includes('\n')) return;
        const scanner = used.find(({ objectsTo }) => objectsTo(String(key.value), String(value.value)));
        if (scanner) value.comment = ` ${scanner.comment}`;
      },
    });
  };
}

export async function pinAdvice(project: Project): Promise<string[]> {
  const checker = (await automationOf(project)).find(({ text }) => /\bzizmor|sha-pinned|\bpinact\b/.test(text));
  return checker
    ? [
        `${checker.path} wants pinned actions, and the new workflows call the suite at a tag. Only zizmor is told to allow that: allow it elsewhere, or pass a commit as \`--suite OWNER/REPO@COMMIT\`.`,
      ]
    : [];
}
