import type { Runtime } from '../runtime.js';

export const runtime: Runtime = {
  title: 'Rust',
  precision: 2,
  ends: [],
  setupActions: {
    'dtolnay/rust-toolchain': { version: 'toolchain', refIsVersion: true },
    'actions-rust-lang/setup-rust-toolchain': { version: 'toolchain' },
    'actions-rs/toolchain': { version: 'toolchain' },
    'hecrj/setup-rust-action': { version: 'rust-version' },
    'moonrepo/setup-rust': { version: 'channel' },
  },
  images: ['rust'],
  versionInImage: /:(1\.\d[\d.]*)/,
  sources: [
    { file: /^Cargo\.toml$/, kind: 'range', at: ['package', 'rust-version'], isMinimum: true },
    { file: /^Cargo\.toml$/, kind: 'range', at: ['workspace', 'package', 'rust-version'], isMinimum: true },
    { file: /^rust-toolchain(\.toml)?$/, kind: 'pin', at: /^(?:channel ?= ?["']|(?=[\w.-]+$))([\w.-]+)/m },
  ],
  toolNames: ['rust'],
  declareIn: '`rust-version` or rust-toolchain.toml',
};
