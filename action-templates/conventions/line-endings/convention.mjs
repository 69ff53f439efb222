// Has git store text with LF, and converts the files that were committed with CRLF.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const FILE = '.gitattributes';
const text = existsSync(FILE) ? readFileSync(FILE, 'utf8') : '';
// Later lines win, so the default goes first. A repository that has chosen its own default keeps it.
if (!/^\*\s(.*\s)?(-?text|binary)\b/m.test(text))
  writeFileSync(FILE, `* text=auto${text.includes('\r\n') ? '\r\n' : '\n'}${text}`);
execFileSync('git', ['add', '--renormalize', '.'], { stdio: 'inherit' });
