import { baseName } from '../../base/paths.js';
import { type Declared, readMatches } from '../dependency.js';
import { type Ecosystem, fromText } from '../ecosystem.js';
import { attributeOf, MODULE_BLOCK, VERSIONS_FILE, withoutComments } from './syntax.js';

const PROVIDER = /^[ \t]+[\w-]+\s*=\s*\{(?=([^{}]{0,300}\bsource\s*=\s*"[\w.-]+\/[^{}]{0,300})\})/gm;

function readTerraform(written: string): Declared[] {
  const text = withoutComments(written);
  const read = ([, body = '']: RegExpExecArray): Omit<Declared, 'at'> | undefined => {
    const [name = '', ref] = attributeOf(body, 'source')?.split('?ref=') ?? [];
    const version = attributeOf(body, 'version') ?? ref ?? '';
    return name === '' ? undefined : { name, version, group: 'runtime', local: name.startsWith('.') };
  };
  const providers = text.includes('required_providers') ? readMatches(text, PROVIDER, read) : [];
  return [...providers, ...readMatches(text, MODULE_BLOCK, read)];
}

export const registry: Ecosystem = {
  id: 'terraform',
  manifests: [[VERSIONS_FILE, fromText(readTerraform)]],
  managers: { terraform: ['.terraform.lock.hcl'] },
  // Only a root module has a use for one, and only a place for its state shows that it is one.
  locks: 'never',
  async needsLock({ snapshot }, { folder, dependencies }) {
    const floats = dependencies.some(
      ({ name, version }) => /^[\w-]+\/[\w-]+$/.test(name) && !/^=? ?\d+\.\d+\.\d+$/.test(version),
    );
    const files = floats ? snapshot.filesIn(folder).filter(({ path }) => VERSIONS_FILE.test(baseName(path))) : [];
    const texts = await Promise.all(files.map(({ path }) => snapshot.text(path)));
    return texts.some((text = '') => /^[ \t]*(backend "|cloud \{)/m.test(text));
  },
  appVersions: 'any',
  outputs: [['.terraform/', 'downloaded providers and modules', 'providers/a']],
};
