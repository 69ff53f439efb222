# Each key is a path, and its value the file. {{name}} and {{module}} are filled in.
README.md: |
  # {{name}}

  Say here what this package does.

  ## Usage

  ```sh
  npm install {{name}}
  ```
.gitignore: |
  .DS_Store
  node_modules/
  dist/
  coverage/
  .env
  .env.local
package.json: |
  {
    "name": "{{name}}",
    "version": "0.1.0",
    "type": "module",
    "exports": "./src/index.js",
    "files": [
      "src"
    ],
    "engines": {
      "node": ">=22"
    },
    "scripts": {
      "test": "node --test"
    }
  }
src/index.js: |
  export const greet = (name) => `Hello, ${name}!`;
test/index.test.js: |
  import assert from 'node:assert/strict';
  import { test } from 'node:test';
  import { greet } from '../src/index.js';

  test('greets by name', () => {
    assert.equal(greet('world'), 'Hello, world!');
  });
