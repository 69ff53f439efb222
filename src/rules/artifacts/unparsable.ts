import { ignoreUnknown } from '../../base/fact.js';
import { defineRule, levels } from '../../engine/rule.js';
import { oversizedGlobsIn } from '../../project/written-globs.js';

function unreadableForm(bytes: Buffer): string | undefined {
  if (bytes.includes(0)) return 'text in UTF-16';
  return bytes.includes('\r') && !bytes.includes('\n') ? 'lines that end in CR alone' : undefined;
}

export const unparsable = defineRule({
  id: 'artifacts/unparsable',
  summary: 'The files that the rules read can be parsed',
  explanation:
    'A workflow, manifest or settings file with a syntax error fails for its own tool too, and the other rules have to pass over it. Git cannot read a .gitignore or .gitattributes in UTF-16, as Windows PowerShell writes them; those at the root are checked for it.',
  fix: 'Correct the syntax at that line.',
  levels: levels('warning', 'warning', 'error'),
  needs: 'top-level',
  last: true,
  async check({ project, snapshot, report }) {
    for (const path of ['.gitignore', '.gitattributes']) {
      const bytes = await snapshot.bytes(path).catch(ignoreUnknown);
      const form = bytes && unreadableForm(bytes);
      if (form)
        report({
          path,
          message: `\`${path}\` has ${form}, which git cannot read`,
          fix: 'Save it as UTF-8, with LF line ends.',
        });
    }
    for (const { place, message } of await project.syntaxErrors()) {
      report({ ...place, subject: 'syntax', message: `${message} The rules that read this file passed over it` });
    }
    for (const [path, limit] of oversizedGlobsIn(snapshot.reader))
      report({
        path,
        subject: 'glob',
        message: `${limit} The rules passed over it`,
        fix: 'Write several shorter globs.',
      });
  },
});
