import { baseName, folderOf, joinPath } from '../../base/paths.js';
import type { Severity } from '../../findings/finding.js';
import { isWrittenIn } from '../../formats/code/languages.js';
import type { Project } from '../../project/project.js';
import type { Snapshot } from '../../snapshot/snapshot.js';

export const ENV_FILE = /^\.env(\.(local|dev(elopment)?|prod(uction)?|stag(e|ing))){0,2}$/;

/** Symfony keeps defaults in `.env`, and in a project template it is the form to fill in. */
const KEEPS_DEFAULTS = ['symfony.lock', 'copier.yml', 'copier.yaml', 'cookiecutter.json'];
const SECRET_NAME = /SECRET|PASSW|TOKEN|PRIVATE|CREDENTIAL|_KEY$/i;
const PUBLIC_NAME = /^(VITE|REACT_APP|VUE_APP)_|PUBLIC|PUBLISHABLE/;
const NO_SECRET = /^(|\d{1,6}|true|false|change.{0,12}|your.*|x+|[<$].*|encrypted:.*|op:\/\/.*)$/i;

function holdsSecret(text: string): boolean {
  return [...text.matchAll(/^(?:export )?(\w+) ?= ?["']?([^\s"']*)/gm)].some(
    ([, name = '', value = '']) => SECRET_NAME.test(name) && !PUBLIC_NAME.test(name) && !NO_SECRET.test(value),
  );
}

/** An env file whose secrets are all placeholders, and which the documentation tells people to edit. */
async function isFormToFillIn(text: string, snapshot: Snapshot): Promise<boolean> {
  if (holdsSecret(text) || !/=["']?change/i.test(text) || snapshot.has('.env.example')) return false;
  const guides = snapshot.filesIn('').filter(({ path }) => isWrittenIn(path, 'markdown'));
  return (await Promise.all(guides.map(({ path }) => snapshot.text(path)))).some((guide) => guide?.includes('`.env`'));
}

/** How serious it is that this env file is in the repository; undefined where the framework expects that. */
export async function weighEnvFile(path: string, project: Project): Promise<Severity | undefined> {
  const { snapshot } = project.precedent;
  const [folder, name] = [folderOf(path), baseName(path)];
  const [text = '', ignores = ''] = await Promise.all([
    project.snapshot.text(path),
    snapshot.text(joinPath(folder, '.gitignore')),
  ]);
  const isPersonal = name.endsWith('.local');
  const keepsDefaults = !isPersonal && KEEPS_DEFAULTS.some((sign) => snapshot.has(joinPath(folder, sign)));
  const isEncrypted = text.includes('DOTENV_PUBLIC_KEY') && !(project.lock && holdsSecret(text));
  if (keepsDefaults || isEncrypted) return undefined;
  const isTakenBack = ignores.split('\n').some((line) => [`!${name}`, `!/${name}`].includes(line.trim()));
  if (isTakenBack && !holdsSecret(text)) return undefined;
  if (isTakenBack && !project.lock) return 'warning';
  if (name === '.env' && (await isFormToFillIn(text, snapshot))) return 'info';
  if (folder === '' && (name === '.env' || isPersonal)) return 'error';
  if (isPersonal || holdsSecret(text)) return 'warning';
  return name === '.env' ? 'info' : undefined;
}
