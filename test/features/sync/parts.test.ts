import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { findMarkers, parseMarkers, withMarkers } from '../../../src/features/sync/files/conflict-markers.js';
import { withHeader, withoutHeader } from '../../../src/features/sync/files/header.js';
import { compareLines, isConflict, mergeLines, takeSide } from '../../../src/features/sync/files/three-way.js';
import { syncMarkdown } from '../../../src/features/sync/report/markdown.js';
import { splitBreaking } from '../../../src/features/sync/report/release-notes.js';
import { newerRelease, resolveVersion } from '../../../src/features/sync/template/versions.js';

describe('merging', () => {
  const shown = (chunks) =>
    chunks.map((it) => (isConflict(it) ? `(${it.local}|${it.template})` : it.join(''))).join('');

  test.each([
    ['abc', 'Xbc', 'abY', 'XbY'],
    ['abc', 'Xbc', 'aYc', 'XYc'],
    ['abc', 'XYc', 'aYc', 'XYc'],
    ['abc', 'aXc', 'aXc', 'aXc'],
    ['abc', 'aXc', 'aYc', 'a(X|Y)c'],
    ['abc', 'aXc', 'ac', 'a(X|)c'],
    ['abc', 'abcX', 'abcY', 'abc(X|Y)'],
    ['abc', 'aXbc', 'aYc', 'a(X,b|Y)c'],
    ['abcde', 'acde', 'abcdXe', 'acdXe'],
  ])('%s, edited to %s and %s, gives %s', (base, local, template, expected) => {
    expect(shown(mergeLines([...base], [...local], [...template]))).toBe(expected);
  });

  test('markers can be read back to either side, even among lines that look like markers', () => {
    const text = fc.array(fc.constantFrom('a', 'b', '', '=======', '<<<<<<< local', '>>>>>>> template'));
    const roundTrip = fc.property(text, text, (local, template) => {
      const marked = withMarkers(compareLines(local, template));
      const size = findMarkers(marked, [...local, ...template])?.size ?? 99;
      expect(takeSide(parseMarkers(marked, size, 'f'), 'local')).toEqual(local);
      expect(takeSide(parseMarkers(marked, size, 'f'), 'template')).toEqual(template);
    });
    fc.assert(roundTrip, { seed: 4 });
  });

  test('a conflict that lost a marker is not guessed at', () => {
    expect(() => parseMarkers(['<<<<<<< local', 'a', '>>>>>>> template'], 7, 'f')).toThrow('lost one of its markers');
  });
});

test.each([
  ['a.py', '#!/usr/bin/env python\n# -*- coding: utf-8 -*-\n# H\nx = 1\n'],
  ['a.xml', '<?xml version="1.0"?>\n<!-- H -->\n<a/>\n'],
  ['bug.md', '---\nname: Bug\n---\n<!-- H -->\nText\n'],
  ['Dockerfile', '# syntax=docker/dockerfile:1\n# H\nFROM scratch\n'],
  ['.vscode/tasks.json', '// H\r\n{}\r\n'],
  ['a.css', '\uFEFF/* H */\na {}\n'],
  ['package.json', '{}\n'],
  ['LICENSE', 'Text\n'],
])('the header of %s', (path, expected) => {
  const bare = Buffer.from(expected.replace(/[^\n\uFEFF]* H\b.*\r?\n/, ''));
  const headed = withHeader(bare, path, { repository: 'acme/t', version: 'v1-->' });
  expect(`${headed}`).toBe(expected.replace(' H', ' Managed by governance. Source: acme/t Version: v1-_'));
  expect(withoutHeader(headed, path)).toEqual(bare);
});

describe('versions', () => {
  const tags = { v1: 'b', 'v1.9.0': 'a', 'v1.10.0': 'b', v2: 'c', 'v2.0.0': 'c', 'v3.0.0-rc.1': 'd', nightly: 'e' };
  const refs = new Map(Object.entries(tags).map(([tag, commit]) => [`refs/tags/${tag}`, commit]));
  refs.set('refs/heads/2.x', 'f');
  const remote = {
    label: 'acme/t',
    refs: async () => refs,
    resolve: async (ref) => refs.get(`refs/tags/${ref}`) ?? refs.get(`refs/heads/${ref}`),
  };

  test.each([
    ['latest', 'c', 'v2.0.0', undefined],
    ['^1', 'b', 'v1.10.0', undefined],
    ['~1.9', 'a', 'v1.9.0', undefined],
    ['v1.9.0', 'a', 'v1.9.0', 'v2.0.0'],
    ['v1', 'b', 'v1.10.0', 'v2'],
    ['v3.0.0-rc.1', 'd', 'v3.0.0-rc.1', undefined],
    ['2.x', 'f', undefined, undefined],
    ['nightly', 'e', 'nightly', undefined],
  ])('%s is %s, named %s, and bumps to %s', async (ref, commit, tag, bumped) => {
    const version = await resolveVersion(remote, ref);
    expect([version, (await newerRelease(remote, version))?.ref]).toEqual([{ ref, commit, tag }, bumped]);
  });

  test('a range that nothing matches is an error', () =>
    expect(resolveVersion(remote, '^4')).rejects.toThrow('no release that matches "^4"'));
});

test('breaking changes are taken out of the notes', () => {
  const body = '- fix(a)!: One\n- Two\n### ⚠ BREAKING CHANGES\n* Three\n  and more\n### Non-breaking\n- Four';
  expect(splitBreaking(body)).toEqual({
    breaking: ['fix(a)!: One', 'Three and more'],
    lines: ['- Two', '### Non-breaking', '- Four'],
  });
});

test('a huge sync still fits a pull request, with every section', () => {
  const files = Array.from({ length: 3000 }, (_, index) => ({
    path: `folder/file-${index}`,
    fate: ['conflict', 'replaced', 'updated'][index % 3],
    hunks: 'x\n'.repeat(index < 60 ? 2000 : 1),
  }));
  const releases = [{ title: 'v2', breaking: Array(900).fill('It breaks'), lines: Array(9000).fill('- A note') }];
  const body = syncMarkdown({ templates: [], notes: [], managed: 3000, files }, { limitBytes: 60_000, releases });
  expect(Buffer.byteLength(body)).toBeLessThanOrEqual(60_000);
  expect(body).toMatch(/Breaking changes[^]*Conflicts[^]*replaced[^]*Release notes[^]*\| conflict[^]*more files/);
});
