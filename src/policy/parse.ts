import { DataSyntaxError } from '../formats/syntax-error.js';
import { parseYamlDocuments } from '../formats/yaml.js';
import { requireConsistent } from './consistency.js';
import { POLICY_VERSION, type PolicyDocument, type PolicyLayer } from './document.js';

/** Throws `DataSyntaxError` or `InvalidDataError`. */
export async function parseLayer(text: string, origin: string, local: boolean): Promise<PolicyLayer> {
  const [root, second] = parseYamlDocuments(text, origin);
  if (second) {
    throw new DataSyntaxError(
      'A second YAML document starts here, and a policy is one.',
      { path: origin, ...second.at },
      'Remove the `---` above it.',
    );
  }
  let data: PolicyDocument = {};
  if (root) {
    const [{ requireKnownVersion, validateData }, { default: validate }] = await Promise.all([
      import('../formats/validate.js'),
      import('./policy.generated.cjs'),
    ]);
    requireKnownVersion(root, origin, POLICY_VERSION);
    data = validateData(root, origin, validate) as PolicyDocument;
  }
  const layer: PolicyLayer = {
    origin,
    local,
    data,
    placeOf: (...keys) => {
      const parent = root?.get(...keys.slice(0, -1));
      const at = (parent?.entry(String(keys.at(-1)))?.key ?? root?.get(...keys) ?? root)?.at;
      return { path: origin, line: at?.line ?? 1, column: at?.column ?? 1 };
    },
  };
  requireConsistent(layer);
  return layer;
}
