import { baseName, folderOf, joinPath } from '../../base/paths.js';
import { defineRule, levels } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import type { Project } from '../../project/project.js';

const MEANINGLESS = /^(misc(ellaneous)?|stuff|things|junk|old|temp|tmp|bak|untitled( folder)?|new folder)$/i;
const LEFTOVER = /[-_ .](old|bak|copy|final)( ?\d+)?$| \(\d+\)$/i;
const IS_LEFTOVER = 'looks like a leftover copy';
const GENERIC =
  /^(folder|dir|new|old|temp|tmp|misc|stuff|src|lib|code|files?|utils?|helpers?|tests?|project|app|module)$/i;
/** The digit is part of the name of a protocol, a format or a runtime. */
const VERSIONED =
  /^(https?|oauth|sqlite|python|py|es|utf|sha|md|ipv?|tls|ssl|win|x|v|vue|net|java|arm|gl|html|css|base)$/i;

/** Their folders take the names and versions of other products. */
const NAMED_AFTER_OTHERS = /(^|\/)(plugins|adapters|drivers|providers|integrations|contrib)$/;

export const vagueFolders = defineRule({
  id: 'naming/vague-folders',
  summary: 'Folder names say what is in them',
  explanation:
    'A name such as `misc`, `old`, `api-copy` or `utils2` tells a reader nothing, and such a folder collects whatever has no other place. Versions (`v2`, `oauth2`), years and ordering prefixes (`01-intro`) pass, and so does anything in tests. All of this is a matter of taste, except for a leftover copy beside its original.',
  fix: 'Name it after what it holds, or delete it; git keeps the history.',
  levels: levels('off', 'info', 'info'),
  needs: 'tree',
  options: { allow: ruleOption.texts('Folder names that are fine here.') },
  check({ project, options, report }) {
    for (const path of project.ownFolders) {
      const name = baseName(path);
      const fault = faultOf(project, path);
      if (fault === undefined || options.allow.includes(name) || project.roles.ofFolder(path) === 'test') continue;
      report({ path, message: `\`${name}/\` ${fault}`, taste: fault !== IS_LEFTOVER });
    }
  },
});

function faultOf({ snapshot }: Project, folder: string): string | undefined {
  const name = baseName(folder);
  const hasSibling = (other: string): boolean => snapshot.hasFolder(joinPath(folderOf(folder), other));
  if (MEANINGLESS.test(name)) {
    const isPlaceholder = snapshot.filesBelow(folder).every(({ path }) => baseName(path).startsWith('.'));
    return isPlaceholder ? undefined : 'does not say what it holds';
  }
  if (LEFTOVER.test(name) && hasSibling(name.replace(LEFTOVER, ''))) return IS_LEFTOVER;
  const word = /^([a-z]+)[-_ ]?\d$/i.exec(name)?.[1];
  const isNumbered =
    word !== undefined &&
    (GENERIC.test(word) || (hasSibling(word) && !VERSIONED.test(word) && !NAMED_AFTER_OTHERS.test(folderOf(folder))));
  return isNumbered ? 'is told from others only by a number' : undefined;
}
