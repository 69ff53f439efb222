import { SourceText } from '../../base/source-text.js';
import { defineRule, levels } from '../../engine/rule.js';
import { mayHoldCredentials } from '../../formats/credentials/find.js';
import { hasBinaryName } from '../../formats/file-kinds.js';
import type { ScanVisitor } from '../../snapshot/snapshot.js';
import { committed } from './committed.js';
import { leaksIn } from './leaks.js';

export const credentials = defineRule({
  id: 'artifacts/credentials',
  summary: 'No file holds a credential',
  explanation:
    "Whoever can read the repository, now or later, can use it. Errors are a token in its issuer's format, a password for a remote host, and a secret in the root's `.env`. A private key, and a real-looking value of a setting such as `password` or `api_key`, is at most a warning unless its file is for production. In program code, a value that is suspect only for the name of its variable is `info`. Placeholders, variables, passwords for `localhost`, settings for development, test data and examples are left alone. No report shows the value. It reads today's files and not the history; docs/guides/credentials.md has the details.",
  fix: 'Replace the credential, as the history keeps it, and read the new one from the environment or a secret store.',
  levels: levels('warning', 'error', 'error'),
  needs: 'tree',
  async check({ project, snapshot, report }) {
    const visit: ScanVisitor = (path, text) => {
      const source = new SourceText(text);
      for (const { start, what, name, severity } of leaksIn(path, source, project)) {
        const isTracked = snapshot.file(path)?.tracked;
        report({
          path,
          ...source.positionAt(start),
          message: `\`${name ?? path}\` holds ${what}${isTracked ? '' : '; it is not committed, but nothing ignores it'}`,
          fix: isTracked ? undefined : 'Ignore the file, or read the value from the environment or a secret store.',
          subject: `${what} ${name ?? ''}`,
          cause: path,
          causeRule: committed.id,
          atMost: isTracked || severity === 'info' ? severity : 'warning',
          sensitive: true,
        });
      }
    };
    const files = project.ownFiles.filter(({ path }) => !hasBinaryName(path));
    const sources = new Set(project.ownCodeAndData.filter(({ role }) => role === 'source').map(({ path }) => path));
    await project.scan(files, visit, (rough, path) => mayHoldCredentials(rough, path, sources.has(path)));
  },
});
