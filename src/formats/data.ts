import { extensionOf } from '../base/paths.js';
import type { DataNode } from './data-node.js';
import { parseJson } from './json.js';
import { requireParsableSize } from './syntax-error.js';
import { parseYaml } from './yaml.js';

export type DataFormat = 'yaml' | 'json' | 'toml';

/** By extension. YAML is the fallback, as it also reads the JSON of extensionless `rc` files. */
export function dataFormatOf(path: string): DataFormat {
  const extension = extensionOf(path);
  if (extension === '.toml') return 'toml';
  return extension === '.json' || extension === '.jsonc' ? 'json' : 'yaml';
}

/** Throws `DataSyntaxError`. */
export async function parseData(text: string, path: string, format = dataFormatOf(path)): Promise<DataNode> {
  requireParsableSize(text, path);
  if (format === 'toml') return (await import('./toml.js')).parseToml(text, path);
  return format === 'json' ? parseJson(text, path) : parseYaml(text, path);
}
