import { randomUUID } from 'node:crypto';
import { registerLogger, validate } from '@actions/languageservice';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { parse } from 'yaml';
import { fileProviderFor } from './load.js';
import { PINS } from './pins.js';
import { suite } from './suite-files.js';

const described = (names: string[]) => Object.fromEntries(names.map((name) => [name, { description: name }]));

async function fetchActionMetadata({ owner, name, path }: { owner: string; name: string; path?: string }) {
  if (name === 'governance') return parse(suite.read(`${path}/action.yml`));
  const pin = PINS[[owner, name, path].filter(Boolean).join('/')];
  return pin && { name, description: name, inputs: described(pin.inputs), outputs: described(pin.outputs) };
}

/** What GitHub's language service says of a workflow or action.yml, warnings included. */
export async function diagnosticsOf(path: string, text = suite.read(path)) {
  // The service logs its own crashes and then reports a clean file.
  const crashes: string[] = [];
  registerLogger({ error: (message) => crashes.push(message), warn() {}, info() {}, log() {} });
  // It also caches by address.
  const document = TextDocument.create(`file:///${randomUUID()}/${path}`, 'yaml', 1, text);
  const diagnostics = await validate(document, {
    fileProvider: fileProviderFor({ home: suite, suite }),
    actionsMetadataProvider: { fetchActionMetadata },
  });
  return [...crashes, ...diagnostics.map(({ range, message }) => `${range.start.line + 1}: ${message}`)];
}
