import { defineRule, levels } from '../../engine/rule.js';
import { languageOf } from '../../formats/code/languages.js';
import { ruleOption } from '../../policy/rule-options.js';
import { isOwn } from '../../project/roles.js';
import type { FileEntry } from '../../snapshot/file-reader.js';
import { committed } from './committed.js';
import { artifactsByFile, causeOf } from './find.js';
import { isInLfs } from './lfs.js';

const MIB = 1024 * 1024;
/** GitHub warns of a larger file, and refuses one of twice the size. */
const GITHUB_WARNS_MIB = 50;

export const largeFiles = defineRule({
  id: 'artifacts/large-file',
  summary: 'No file is oversized',
  explanation: `Every clone carries each version of a large file for good. Files in Git LFS are left alone. Test data, examples, vendored and generated files count only if they are not code and are over ${GITHUB_WARNS_MIB} MiB, where GitHub itself warns.`,
  fix: 'Keep it in Git LFS or a release, or make it smaller.',
  levels: levels('info', 'warning', 'error'),
  needs: 'tree',
  // By then most sizes are known from reading the files.
  last: true,
  options: { maxMib: ruleOption.integer('The largest size of a file, in MiB.', 5) },
  async check({ project, snapshot, options, report }) {
    // Asking for a size is a system call, and most of a large tree is small code in fixtures.
    const code: FileEntry[] = project.ownCodeAndData.filter(({ path }) => languageOf(path));
    const files = code.concat(snapshot.files.filter(({ path }) => !languageOf(path)));
    const sizes = await snapshot.sizes(files, options.maxMib * MIB);
    for (const [path, size] of [...sizes].filter(([, bytes]) => bytes > options.maxMib * MIB)) {
      const limit = isOwn(project.roles.ofFile(path)) ? options.maxMib : Math.max(options.maxMib, GITHUB_WARNS_MIB);
      if (size <= limit * MIB || (await isInLfs(path, project))) continue;
      const state = snapshot.file(path)?.tracked ? '' : '; it is not committed, but nothing ignores it';
      const artifact = (await artifactsByFile(project)).get(path);
      report({
        path,
        cause: artifact && causeOf(artifact),
        causeRule: committed.id,
        message: `\`${path}\` is ${(size / MIB).toFixed(1)} MiB, over the limit of ${limit} MiB${state}`,
        atMost: state ? 'warning' : undefined,
      });
    }
  },
});
