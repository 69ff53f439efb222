import { listOfNames } from '../../base/words.js';
import { defineRule, levels } from '../../engine/rule.js';
import { decidesLineEndings } from '../../formats/gitattributes.js';
import type { Project } from '../../project/project.js';
import type { ScanFilter } from '../../snapshot/snapshot.js';
import { isCode } from '../../stacks/stacks.js';

const SHELL = /\.(ba)?sh$/;
const FOR_WINDOWS = /\.(bat|cmd|ps1|psm1|sln|\w*proj|csv)$/;

/** The shell scripts that CRLF breaks, unless all code has it, as in a checkout on Windows. */
async function brokenScripts({ ownFiles, snapshot }: Project): Promise<string[]> {
  if (!ownFiles.some(({ path }) => SHELL.test(path))) return [];
  const files = ownFiles.filter(
    ({ path, role }) => (!path.includes('/') || (role === 'source' && isCode(path))) && !FOR_WINDOWS.test(path),
  );
  const [crlf, lf]: [string[], string[]] = [[], []];
  const sort: ScanFilter = (rough, path) => {
    const end = rough.indexOf('\n');
    if (end >= 0) (rough[end - 1] === '\r' ? crlf : lf).push(path);
    return false;
  };
  // Only evidence is at stake, so a file that cannot be read does not matter.
  await snapshot.search(files, () => undefined, { filter: sort });
  return lf.length > 0 ? crlf.filter((path) => SHELL.test(path)).sort() : [];
}

export const lineEndings = defineRule({
  id: 'artifacts/line-endings',
  summary: '.gitattributes decides line endings',
  explanation:
    "Without a rule for `*`, each contributor's `core.autocrlf` decides what is committed, and whole files show up as changed. Until a shell script has CRLF, it is a matter of taste, though audits still report it and `fix` adds the rule.",
  fix: 'Put `* text=auto` at the top of .gitattributes, then run `git add --renormalize .`.',
  levels: levels('off', 'info', 'warning'),
  surveyed: true,
  needs: 'top-level',
  async check({ project, snapshot, wantsTaste, report, notApplicable }) {
    const text = await snapshot.text('.gitattributes');
    if (snapshot.files.length === 0) notApplicable();
    else if (!decidesLineEndings(text ?? '')) {
      const crlf = wantsTaste ? [] : await brokenScripts(project);
      const mixed = crlf.length > 0 ? `, and a shell cannot run the CRLF in ${listOfNames(crlf, { limit: 2 })}` : '';
      report({
        path: text === undefined ? undefined : '.gitattributes',
        subject: 'text',
        message: `Line endings are left to each contributor's git settings${mixed}`,
        taste: crlf.length === 0,
      });
    }
  },
  repair: async (context) => (await import('./repairs.js')).normalizeLineEndings(context),
});
