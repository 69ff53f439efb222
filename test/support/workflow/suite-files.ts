import { SUITE_ROOT } from '../process.js';
import { TestFolder } from '../repository.js';
import { filesIn } from './files.js';

export const suite = new TestFolder(SUITE_ROOT);

const files = ['.github', 'actions', 'workflows', 'action-templates'].flatMap((folder) =>
  filesIn(suite.path(folder)).map((path) => `${folder}/${path}`),
);
const yamlFiles = files.filter((path) => /\.ya?ml$/.test(path));

export const ACTION_FILES = yamlFiles.filter((path) => /\/action\.ya?ml$/.test(path));
/** Templates may lie anywhere, so those are known by their content. */
export const WORKFLOW_FILES = yamlFiles.filter(
  (path) => /(^|\/)workflows\//.test(path) || /^jobs:/m.test(suite.read(path)),
);
export const STARTER_FOLDER = files.filter((path) => path.startsWith('workflows/'));
