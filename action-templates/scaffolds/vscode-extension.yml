# Each key is a path, and its value the file. {{name}} and {{module}} are filled in.
README.md: |
  # {{name}}

  Say here what this extension does. This file is its Marketplace page.

  ## Usage

  ```sh
  code --extensionDevelopmentPath="$PWD"
  ```
CHANGELOG.md: |
  # Changelog

  ## Unreleased
.gitignore: |
  .DS_Store
  node_modules/
  dist/
  coverage/
  .env
  .env.local
  *.vsix
.vscodeignore: |
  .env*
  .vscode/**
  test/**
package.json: |
  {
    "name": "{{name}}",
    "version": "0.1.0",
    "main": "./src/extension.js",
    "engines": {
      "vscode": "^1.90.0"
    },
    "scripts": {
      "test": "node --test"
    },
    "activationEvents": [],
    "contributes": {
      "commands": [
        {
          "command": "{{name}}.hello",
          "title": "{{name}}: Hello"
        }
      ]
    }
  }
src/extension.js: |
  const vscode = require('vscode');
  const { greet } = require('./greet.js');

  exports.activate = (context) => {
    const hello = () => vscode.window.showInformationMessage(greet('world'));
    context.subscriptions.push(vscode.commands.registerCommand('{{name}}.hello', hello));
  };
src/greet.js: |
  exports.greet = (name) => `Hello, ${name}!`;
test/greet.test.js: |
  const assert = require('node:assert/strict');
  const { test } = require('node:test');
  const { greet } = require('../src/greet.js');

  test('greets by name', () => {
    assert.equal(greet('world'), 'Hello, world!');
  });
