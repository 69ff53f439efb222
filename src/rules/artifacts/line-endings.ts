import { defineRule, levels } from '../../engine/rule.js';
import { decidesLineEndings } from '../../formats/gitattributes.js';

export const lineEndings = defineRule({
  id: 'artifacts/line-endings',
  summary: '.gitattributes decides line endings',
  explanation:
    "Without a rule for `*`, each contributor's `core.autocrlf` decides what is committed, and whole files show up as changed.",
  fix: 'Put `* text=auto` at the top of .gitattributes, then run `git add --renormalize .`.',
  levels: levels('off', 'info', 'warning'),
  needs: 'top-level',
  async check({ snapshot, report, notApplicable }) {
    const text = await snapshot.text('.gitattributes');
    if (snapshot.files.length === 0) notApplicable();
    else if (!decidesLineEndings(text ?? '')) {
      const path = text === undefined ? undefined : '.gitattributes';
      report({ path, subject: 'text', message: "Line endings are left to each contributor's git settings" });
    }
  },
  repair: async (context) => (await import('./repairs.js')).normalizeLineEndings(context),
});
