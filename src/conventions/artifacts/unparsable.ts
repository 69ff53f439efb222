import { ignoreUnknown } from '../../base/fact.js';
import { decodeText } from '../../base/text.js';
import { defineRule, levels } from '../../rules/rule.js';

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
      if (bytes && decodeText(bytes).encoding.startsWith('utf-16'))
        report({ path, message: `\`${path}\` is in UTF-16, so git heeds none of it`, fix: 'Save it as UTF-8.' });
    }
    for (const { place, message } of await project.syntaxErrors()) {
      report({ ...place, subject: 'syntax', message: `${message} The rules that read this file passed over it` });
    }
  },
});
