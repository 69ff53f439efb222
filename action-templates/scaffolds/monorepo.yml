# Each key is a path, and its value the file. {{name}} and {{module}} are filled in.
README.md: |
  # {{name}}

  Say here what these apps and packages are for.

  | Folder          | Holds                    |
  | --------------- | ------------------------ |
  | `apps/cli`      | The command              |
  | `packages/core` | The code that apps share |

  ## Usage

  ```sh
  npm install
  npm test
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
    "private": true,
    "workspaces": [
      "apps/*",
      "packages/*"
    ],
    "engines": {
      "node": ">=22"
    },
    "scripts": {
      "test": "npm test --workspaces --if-present"
    }
  }
package-lock.json: |
  {
    "name": "{{name}}",
    "lockfileVersion": 3,
    "requires": true,
    "packages": {
      "": {
        "name": "{{name}}",
        "workspaces": [
          "apps/*",
          "packages/*"
        ],
        "engines": {
          "node": ">=22"
        }
      },
      "apps/cli": {
        "name": "@{{name}}/cli",
        "version": "0.1.0",
        "dependencies": {
          "@{{name}}/core": "^0.1.0"
        }
      },
      "node_modules/@{{name}}/cli": {
        "resolved": "apps/cli",
        "link": true
      },
      "node_modules/@{{name}}/core": {
        "resolved": "packages/core",
        "link": true
      },
      "packages/core": {
        "name": "@{{name}}/core",
        "version": "0.1.0"
      }
    }
  }
apps/cli/package.json: |
  {
    "name": "@{{name}}/cli",
    "version": "0.1.0",
    "private": true,
    "type": "module",
    "scripts": {
      "start": "node src/main.js"
    },
    "dependencies": {
      "@{{name}}/core": "^0.1.0"
    }
  }
apps/cli/src/main.js: |
  import { greet } from '@{{name}}/core';

  console.log(greet('world'));
packages/core/package.json: |
  {
    "name": "@{{name}}/core",
    "version": "0.1.0",
    "private": true,
    "type": "module",
    "exports": "./src/index.js",
    "scripts": {
      "test": "node --test"
    }
  }
packages/core/src/index.js: |
  export const greet = (name) => `Hello, ${name}!`;
packages/core/test/index.test.js: |
  import assert from 'node:assert/strict';
  import { test } from 'node:test';
  import { greet } from '../src/index.js';

  test('greets by name', () => {
    assert.equal(greet('world'), 'Hello, world!');
  });
