import { compareText } from '../../src/base/collections.js';
import { GovernanceError } from '../../src/base/errors.js';

export interface Lockfile {
  name: string;
  packages: Record<string, { version?: string; license?: string; integrity?: string }>;
}

/**
 * CycloneDX for the libraries inside dist/, which the bundler's licence file names. `npm sbom` cannot tell them from
 * the test tools, as all are development dependencies.
 */
export function sbomOf(lockfile: Lockfile, licences: string, version: string): object {
  const headings = new Set(licences.split(/\n\n+/).map((paragraph) => paragraph.split('\n', 1)[0]));
  const bundled = Object.entries(lockfile.packages).flatMap(([path, { version: locked = '', license, integrity }]) => {
    const chain = path.split(/(?:^|\/)node_modules\//).slice(1);
    const name = chain.at(-1);
    if (name === undefined || !chain.every((each) => headings.has(each))) return [];
    const purl = `pkg:npm/${name.replace('@', '%40')}@${locked}`;
    const digest = /^sha512-(\S+)/.exec(integrity ?? '')?.[1];
    return {
      ...{ type: 'library', 'bom-ref': purl, name, version: locked, purl },
      licenses: license === undefined ? undefined : [{ expression: license }],
      hashes: digest && [{ alg: 'SHA-512', content: Buffer.from(digest, 'base64').toString('hex') }],
    };
  });
  if (bundled.length === 0) {
    throw new GovernanceError('dist/licenses.txt names no package of package-lock.json.', {
      hint: 'Run `npm ci` and `npm run bundle`, and commit dist/.',
    });
  }
  const components = [...new Map(bundled.map((component) => [component.purl, component])).values()];
  return {
    bomFormat: 'CycloneDX',
    specVersion: '1.5',
    version: 1,
    metadata: { component: { type: 'application', name: lockfile.name, version } },
    components: components.sort((a, b) => compareText(a.purl, b.purl)),
  };
}
