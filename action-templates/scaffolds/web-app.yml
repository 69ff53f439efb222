# Each key is a path, and its value the file. {{name}} and {{module}} are filled in.
README.md: |
  # {{name}}

  Say here what this app does.

  ## Usage

  ```sh
  npm install
  npm run dev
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
    "type": "module",
    "scripts": {
      "dev": "vite",
      "build": "vite build",
      "test": "node --test"
    },
    "devDependencies": {
      "vite": "^7.0.0"
    }
  }
index.html: |
  <!doctype html>
  <html lang="en">
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{{name}}</title>
      <script type="module" src="/src/main.js"></script>
    </head>
    <body>
      <main id="app"></main>
    </body>
  </html>
src/main.js: |
  import { greet } from './greet.js';

  document.querySelector('#app').textContent = greet('world');
src/greet.js: |
  export const greet = (name) => `Hello, ${name}!`;
test/greet.test.js: |
  import assert from 'node:assert/strict';
  import { test } from 'node:test';
  import { greet } from '../src/greet.js';

  test('greets by name', () => {
    assert.equal(greet('world'), 'Hello, world!');
  });
