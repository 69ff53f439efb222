import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { PINS } from '../pins.js';
import type { StandIn, WorkflowOptions } from '../types.js';
import { downloadArtifact, uploadArtifact } from './artifacts.js';
import { checkout } from './checkout.js';

/** Installs nothing, so later steps find this machine's tools. */
const setUpTool: StandIn = ({ inputs, workspace }) => {
  const missing = Object.entries(inputs).find(
    ([name, path]) => name.endsWith('-file') && path && !existsSync(resolve(workspace.root, path)),
  );
  return { failure: missing && `The specified ${missing[0]} at ${missing[1]} does not exist` };
};

/** The token is `app-token-OWNER`. */
const createAppToken: StandIn = ({ inputs, github }) => {
  const missing = ['client-id', 'private-key'].find((name) => !inputs[name]);
  if (missing) return { failure: `Input required and not supplied: ${missing}` };
  const token = `app-token-${inputs.owner || github.repository_owner}`;
  return { outputs: { token, 'app-slug': 'acme-governance' }, secrets: [token] };
};

const STAND_INS: Record<string, StandIn> = {
  ...Object.fromEntries(Object.keys(PINS).flatMap((name) => (name.includes('/setup-') ? [[name, setUpTool]] : []))),
  'Swatinem/rust-cache': () => {},
  'actions/cache/restore': ({ inputs }) => ({ outputs: { 'cache-primary-key': inputs.key! } }),
  'actions/cache/save': () => {},
  'actions/checkout': checkout,
  'actions/upload-artifact': uploadArtifact,
  'actions/download-artifact': downloadArtifact,
  'actions/create-github-app-token': createAppToken,
};

export function standInFor(name: string, { standIns }: WorkflowOptions) {
  const standIn = standIns?.[name] ?? STAND_INS[name];
  if (!standIn) throw new Error(`Nothing stands in for ${name}; pass one in standIns.`);
  return standIn;
}
