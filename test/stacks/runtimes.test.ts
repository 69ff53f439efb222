import { expect, test } from '@jest/globals';
import { runtimeDeclarationsOf } from '../../src/project/runtimes/declarations.js';
import { runtimeOfImage } from '../../src/stacks/images.js';
import { projectOf } from '../support/rules.js';

const npm = (range) => ({ 'package.json': JSON.stringify({ engines: { node: range } }) });
const pep440 = (range) => ({ 'pyproject.toml': `[project]\nrequires-python = "${range}"` });
const poetry = (range) => ({ 'pyproject.toml': `[tool.poetry.dependencies]\npython = "${range}"` });
const gem = (range) => ({ 'a.gemspec': `s.required_ruby_version = ${range}` });
const composer = (range) => ({ 'composer.json': JSON.stringify({ require: { php: range } }) });
const maven = (range) => ({ 'pom.xml': `<requireJavaVersion><version>${range}</version>` });
const terraform = (range) => ({ 'versions.tf': `terraform {\n  required_version = "${range}"\n}` });

test.each([
  [npm('>=20.19'), '20', '20.5.0'],
  [npm('^20.19.0 || >=22.12'), '24', '21'],
  [npm('18 - 22'), '22.9.0', '24'],
  [npm('~22.1'), '22', '22.2'],
  [npm('>20'), '21', '20'],
  [pep440('>=3.9, <3.13'), '3.12.4', '3.13'],
  [pep440('~=3.10'), '3.12', '3.9'],
  [pep440('~=3.10.2'), '3.10', '3.11'],
  [pep440('>=2.7,!=3.0.*'), '3.1', '3.0'],
  [pep440('>3.9'), '3.9.1', '3.9.0'],
  [poetry('~3.11'), '3.11.9', '3.12'],
  [poetry('^3.11'), '3.14', '3.10'],
  [poetry('3.10.* || >=3.12 <3.14'), '3.13', '3.11'],
  [gem('"~> 3.3.0"'), '3.3.6', '3.4'],
  [gem('"~> 3.3"'), '3.4', '4.0'],
  [gem('[">= 3.1", "< 3.4"]'), '3.3', '3.4'],
  [composer('~8.1'), '8.4', '8.0'],
  [composer('~8.1.0 | 8.3.*'), '8.3.7', '8.2'],
  [composer('^7.4|^8.0'), '8.5', '7.3'],
  [composer('8.0 - 8.2'), '8.2.9', '8.3'],
  [composer('>=8.1,<8.4'), '8.3', '8.4'],
  [maven('[17,22)'), '21', '22'],
  [maven('[1.8,9),[17,)'), '8', '11'],
  [maven('17'), '21', '11'],
  [terraform('~> 1.5.0'), '1.5.7', '1.6'],
  [terraform('>= 1.3, != 1.4.0'), '1.4', '1.4.0'],
  [{ 'go.mod': 'go 1.24.3' }, '1.24', '1.24.2'],
])('%j allows %s and not %s', async (files, inside, outside) => {
  const [{ allows }] = await runtimeDeclarationsOf(projectOf(files));
  expect([allows(inside), allows(outside)]).toEqual([true, false]);
});

test.each([npm('newest'), pep440('3 or so'), poetry('*'), gem('"soon"'), composer('*'), terraform('~>')])(
  '%j rules nothing out',
  async (files) => {
    const [{ allows }] = await runtimeDeclarationsOf(projectOf(files));
    expect(allows('5.1')).toBe(true);
  },
);

test.each([
  [{ '.java-version': '1.8\n' }, 'java pin 8'],
  [{ '.sdkmanrc': '# java=11\njava=21.0.2-tem' }, 'java pin 21'],
  [{ '.tool-versions': 'java temurin-17.0.9+9' }, 'java pin 17'],
  [{ 'pom.xml': '<!-- <release>8</release> --><maven.compiler.release>21</maven.compiler.release>' }, 'java target 21'],
  [{ 'build.gradle.kts': 'kotlin { jvmToolchain(25) }' }, 'java target 25'],
  [{ 'build.gradle': 'sourceCompatibility = JavaVersion.VERSION_1_8' }, 'java target 8'],
  [{ '.ruby-version': 'ruby-3.4.1' }, 'ruby pin 3.4.1'],
  [{ '.terraform-version': '1.9.8' }, 'terraform pin 1.9.8'],
  [{ Dockerfile: 'ARG V=14\nFROM node:${V}-slim AS build\nFROM node:16' }, 'node target 14'],
])('%j declares %s', async (files, expected) => {
  const found = await runtimeDeclarationsOf(projectOf(files));
  expect(found.map(({ runtime, kind, version }) => `${runtime} ${kind} ${version}`)).toEqual([expected]);
});

test.each([
  ['node:22.11-alpine@sha256:00', 'node 22.11'],
  ['node:lts', 'node'],
  ['mirror.example.org:5000/remote/node:14', 'node 14'],
  ['gcr.io/distroless/nodejs20-debian12:nonroot', 'node 20'],
  ['cimg/python:3.12-browsers', 'python 3.12'],
  ['cimg/go:1.24', 'go 1.24'],
  ['eclipse-temurin:21.0.2_13-jre', 'java 21'],
  ['openjdk:8u292', 'java 8'],
  ['maven:3.9.14-eclipse-temurin-25-alpine', 'java 25'],
  ['gradle:8.5-jdk17', 'java 17'],
  ['gradle:8.5', 'java'],
  ['acme/node:1.0.3', 'node'],
  ['prom/node-exporter:v1.8', ''],
  ['postgres:17', ''],
])('the image %s holds "%s"', (image, expected) => {
  const { runtime = '', version = '' } = runtimeOfImage(image) ?? {};
  expect(`${runtime} ${version}`.trim()).toBe(expected);
});
