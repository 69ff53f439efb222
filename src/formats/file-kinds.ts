import { baseName, extensionOf } from '../base/paths.js';
import { isBinary, unmarkedUtf16Of } from '../base/text.js';
import { languageOfAnyFile } from './code/languages.js';

const BINARY_EXTENSIONS = new Set(
  `png jpg jpeg gif webp avif heic bmp tif tiff ico icns psd ai sketch fig glb blend mp3 mp4 m4a mov avi mkv webm wav ogg
  flac woff woff2 ttf ttc otf eot pdf doc docx xls xlsx ppt pptx odt ods zip gz tgz bz2 xz zst br 7z rar tar jar war aar
  apk ipa whl egg gem nupkg vsix deb rpm dmg iso msi exe dll so dylib a o lib pdb node wasm class pyc mo bin lockb db
  sqlite sqlite3 mmdb parquet avro npy npz pkl h5 onnx pt safetensors jks keystore p12 pfx der snk gpg`
    .split(/\s+/)
    .map((extension) => `.${extension}`),
);
const TEXT_NAME =
  /\.(mdc|txt|in|mod|lock|html?|s?css|ksh|tfvars)$|^\.env\b|^\.\w+(ignore|rc|attributes)$|^[A-Z][a-z]+file\b|^CODEOWNERS$/;

/** An image, an archive or the like, which no rule reads as text. */
export const hasBinaryName = (path: string): boolean =>
  BINARY_EXTENSIONS.has(extensionOf(path)) || (path.endsWith('.DS_Store') && baseName(path) === '.DS_Store');

/** A stray NUL makes git call a file binary, but does not stop a program from running. */
export function isText(path: string, bytes: Buffer): boolean {
  if (!isBinary(bytes) || languageOfAnyFile(path) || TEXT_NAME.test(baseName(path))) return true;
  return !hasBinaryName(path) && (bytes.toString('latin1', 0, 2) === '#!' || unmarkedUtf16Of(bytes) !== undefined);
}
