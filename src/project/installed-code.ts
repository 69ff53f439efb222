import { baseName, folderOf, joinPath } from '../base/paths.js';
import type { FileIndex } from '../snapshot/file-index.js';

// Sites often commit the system that they run on, and its extensions, beside their own code.

export const LICENCE = /^(licen[cs]e|copying)/i;
const ALWAYS_INSTALLED =
  /(^|\/)(wp-admin|wp-includes|wp-content\/themes\/twenty[a-z-]+(?<!-child)|(modules|themes|profiles)\/contrib|sites\/all\/libraries)$/;
const EXTENSIONS = /(^|\/)(wp-content|web\/app)\/(mu-)?plugins$|(^|\/)sites\/all\/(modules|themes)$/;
const WORDPRESS_FILE = /^(wp-(?!config\.)[a-z-]+|xmlrpc)\.php$/;
const KNOWN_APP = /^(simplesaml(php)?|phpmyadmin|adminer)([-_]?[\d.]+)?$/i;
/** What a site adds to an app that it has copied. */
const SITE_SETTINGS = /^(config|certs?)$/;

/** A whole PHP app inside another, with its own licence and the packages that its release came with. */
function isCopiedApp(files: FileIndex, folder: string): boolean {
  if (folder === '' || !files.namesIn(folder).includes('composer.json')) return false;
  const isRelease = files.has('composer.json') && files.hasFolder(joinPath(folder, 'vendor'));
  return (isRelease || KNOWN_APP.test(baseName(folder))) && files.holds(folder, LICENCE);
}

/** A site's own extension has neither a licence of its own nor the readme that WordPress's directory asks for. */
export function isInstalledFolder(files: FileIndex, folder: string): boolean {
  const name = baseName(folder);
  const parent = folderOf(folder);
  if (ALWAYS_INSTALLED.test(folder)) return true;
  // Composer's `vendor/`, under any name.
  if (files.namesIn(folder).includes('autoload.php') && files.has(`${folder}/composer/autoload_real.php`)) return true;
  // Drupal's, beside its sites.
  if (name === 'libraries' && ['sites', 'themes'].every((each) => files.hasFolder(joinPath(parent, each)))) return true;
  if (EXTENSIONS.test(parent)) return files.has(`${folder}/readme.txt`) || files.holds(folder, LICENCE);
  if (name === 'core' && files.has(`${folder}/lib/Drupal.php`)) return parent !== '' || files.hasFolder('sites');
  if (baseName(parent) === 'themes' && files.has(`${parent}/${name}-child/style.css`))
    return files.holds(folder, LICENCE);
  return !SITE_SETTINGS.test(name) && isCopiedApp(files, parent);
}

/** Which files of a folder came with a copy, where the folder also holds some of the site's own. */
export function installedFilesIn(files: FileIndex, folder: string): RegExp | undefined {
  if (files.foldersIn(folder).includes(joinPath(folder, 'wp-includes'))) return WORDPRESS_FILE;
  return isCopiedApp(files, folder) ? /^(?!\.env|config\.)/ : undefined;
}
