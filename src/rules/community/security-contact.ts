import { SourceText } from '../../base/source-text.js';
import { defineRule, levels } from '../../engine/rule.js';
import { readLocal } from './locate.js';
import { PLACEHOLDER, STANDS_FOR_CONTACT } from './placeholders.js';
import { visibleText } from './prose.js';

const UNFINISHED = /\b(TODO|TBD|FIXME)\b/;
/** Plainly a way to report in private. */
const DIRECT_CONTACT =
  /\w@[\w-]+\.\w|\w ?[[({]at[\])}] ?\w|\w at \w+ dot \w|security\/advisories|private(ly)? (vulnerability )?report|security (tab|advisor)|["“*`]report a vulnerability|hackerone|bugcrowd|tidelift|huntr/i;
/** A link, a person, a channel or a phone number; it may or may not be the place to report. */
const POSSIBLE_CONTACT = /https?:\/\/\S|\]\((?!#)|(^|\s)@\w|[ `]#[a-z][\w-]+|\+\d[\d ()-]{7}/im;

export const securityContact = defineRule({
  id: 'community/security-contact',
  summary: 'The security policy has a real contact',
  explanation:
    "A policy copied from a template often keeps `security@example.com` or `[INSERT EMAIL]`, and reports then reach nobody. An address, a link, a person or GitHub's private reporting counts as a contact. `fix` puts `health.repair.contact` in the place of a placeholder.",
  fix: "Name an address that someone reads, or link to the repository's private vulnerability reporting.",
  levels: levels('warning', 'warning', 'error'),
  needs: 'top-level',
  repair: async (context) => (await import('./repair.js')).fillContact('security', context),
  async check({ project, report, notApplicable }) {
    const policy = await readLocal(project, 'security');
    if (!policy?.text.trim()) {
      notApplicable();
      return;
    }
    const { path } = policy;
    const text = await visibleText(policy);
    const rest = text.replace(PLACEHOLDER, ' ');
    if (DIRECT_CONTACT.test(rest)) return;
    const [found] = (await visibleText(policy, { code: true })).matchAll(PLACEHOLDER);
    const hasPossibleContact = POSSIBLE_CONTACT.test(rest);
    const placeholder = found ?? (hasPossibleContact ? undefined : UNFINISHED.exec(text));
    if (placeholder) {
      const at = new SourceText(text).positionAt(placeholder.index);
      report({
        path,
        ...at,
        length: placeholder[0].length,
        message: `The security contact is a placeholder: \`${placeholder[0]}\``,
      });
    } else if (!hasPossibleContact)
      report({ path, message: 'The security policy names no contact: no address, link or private reporting' });
  },
});

export const conductContact = defineRule({
  id: 'community/conduct-contact',
  summary: 'The code of conduct has no placeholder for a contact',
  explanation:
    'The Contributor Covenant comes with `[INSERT CONTACT METHOD]`, and whoever needs help then has nobody to tell. `fix` puts `health.repair.conductContact`, or else `contact`, in its place.',
  fix: 'Name an address that someone reads.',
  levels: levels('info', 'warning', 'warning'),
  needs: 'top-level',
  repair: async (context) => (await import('./repair.js')).fillContact('codeOfConduct', context),
  async check({ project, report, notApplicable }) {
    const code = await readLocal(project, 'codeOfConduct');
    if (!code) {
      notApplicable();
      return;
    }
    const text = await visibleText(code, { code: true });
    const found = [...text.matchAll(PLACEHOLDER)].find(([written]) => STANDS_FOR_CONTACT.test(written));
    if (!found || DIRECT_CONTACT.test(text.replace(PLACEHOLDER, ' '))) return;
    const at = new SourceText(text).positionAt(found.index);
    report({
      path: code.path,
      ...at,
      length: found[0].length,
      message: `The contact is a placeholder: \`${found[0]}\``,
    });
  },
});
