import { compareText, groupBy, unique } from '../../base/collections.js';
import { baseName } from '../../base/paths.js';
import { type Position, SourceText } from '../../base/source-text.js';
import { defineRule, levels } from '../../engine/rule.js';
import { signsOfCredentials } from '../../formats/credentials/find.js';
import { hasBinaryName } from '../../formats/file-kinds.js';
import type { ScanVisitor } from '../../snapshot/snapshot.js';
import { committed } from './committed.js';
import { ENV_SETTINGS } from './file-kinds.js';
import { type Leak, leaksIn } from './leaks.js';

/** Such a file is a cause of its own, which artifacts/committed reports too. */
const isEnvFile = (path: string): boolean => ENV_SETTINGS.name.test(baseName(path));

export const credentials = defineRule({
  id: 'artifacts/credentials',
  summary: 'No file holds a credential',
  explanation:
    "Whoever can read the repository, now or later, can use it. Errors are a token in its issuer's format, a password for a remote host, and a secret in the root's `.env`. So is any credential in a file for production. Elsewhere a private key, and settings that log in to a database or another's service, are warnings, and a value that is suspect only for its name, such as `SECRET_KEY`, is `info`; a `token` or `api_key` of that kind outside a settings file is a matter of taste. Placeholders, variables, passwords for `localhost`, settings for development, test data and examples are left alone. No report shows the value. It reads today's files and not the history; docs/guides/credentials.md has the details.",
  fix: 'Replace the credential, as the history keeps it, and read the new one from the environment or a secret store.',
  levels: levels('warning', 'error', 'error'),
  needs: 'tree',
  async check({ project, snapshot, report }) {
    const found: (Leak & { path: string; at: Position })[] = [];
    const visit: ScanVisitor = (path, text) => {
      const source = new SourceText(text);
      found.push(
        ...leaksIn(path, source, project).map((leak) => ({ ...leak, path, at: source.positionAt(leak.start) })),
      );
    };
    const files = project.ownFiles.filter(({ path }) => !hasBinaryName(path));
    const sources = new Set(project.ownSource.map(({ path }) => path));
    await project.scan(files, visit, { signsOf: (path) => signsOfCredentials(path, sources.has(path)) });
    // One value that was copied into many files is one thing to replace.
    const copies = groupBy(
      found.filter(({ path }) => !isEnvFile(path)).toSorted((a, b) => compareText(a.path, b.path)),
      ({ value }) => value,
    );
    for (const [path, leaks] of groupBy(found, (leak) => leak.path)) {
      const isLesserKey =
        !project.lock && leaks.every(({ proof, severity }) => proof === 'key' && severity !== 'error');
      if (isLesserKey && (await (await import('./throwaway-keys.js')).isThrowawayKey(snapshot, path))) continue;
      const isTracked = snapshot.file(path)?.tracked;
      const firsts = unique(leaks.map(({ value }) => copies.get(value)?.[0].path));
      for (const { at, what, name, severity, taste } of leaks) {
        report({
          path,
          ...at,
          message: `\`${name ?? path}\` holds ${what}${isTracked ? '' : '; it is not committed, but nothing ignores it'}`,
          fix: isTracked ? undefined : 'Ignore the file, or read the value from the environment or a secret store.',
          subject: `${what} ${name ?? ''}`,
          cause: firsts.length === 1 && !isEnvFile(path) ? firsts[0] : path,
          causeRule: committed.id,
          atMost: isTracked || severity === 'info' ? severity : 'warning',
          sensitive: true,
          taste,
        });
      }
    }
  },
});
