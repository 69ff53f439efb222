import { baseName, folderOf, foldersUpFrom, isInside, joinPath } from '../../base/paths.js';
import { blankComments } from '../../formats/code/spans.js';
import type { Description } from '../package.js';
import type { Sources } from '../sources.js';
import type { Manifest, Stack } from '../stack.js';
import { gradle, maven } from './dependencies.js';
import { runtime } from './runtime.js';
import { TEST_FILE } from './test-files.js';

const APP_PLUGINS =
  /spring-boot-(maven-plugin|starter-parent)|org\.springframework\.boot["')]|spring[.-]boot["')]|quarkus|micronaut|dropwizard|<packaging>war|mainClass|com\.android\.application|\bapplication\b["')]?\s*[\n{}]/;
const GRADLE_SETTINGS = ['settings.gradle', 'settings.gradle.kts'];
const PUBLISHING = /<distributionManagement>|central-publishing|nexus-staging|maven[.-]publish/;

/** React Native, Flutter and Capacitor keep a Gradle build that only their own tools can run. */
const isMobileShell = ({ snapshot }: Sources, folder: string): boolean =>
  foldersUpFrom(folder).some(
    (above) =>
      baseName(above) === 'android' &&
      ['package.json', 'pubspec.yaml'].some((name) => snapshot.has(joinPath(folderOf(above), name))),
  );

function describe({ text, path, project, folder, has }: Manifest): Description | undefined {
  if (isMobileShell(project, folder) || /(^|\/)(buildSrc|build-logic)(\/|$)/.test(folder)) return undefined;
  const build = blankComments(text, path);
  const isApp = APP_PLUGINS.test(build) || has('Dockerfile', 'Procfile');
  const published = !isApp && PUBLISHING.test(build) && !/<maven\.deploy\.skip>true/.test(build);
  const name = /<artifactId>([^<]+)/.exec(build.replace(/<parent>[^]*?<\/parent>|<(dependenc|build>)[^]*/g, ''))?.[1];
  return { name, kind: published || (!isApp && build.includes('java-library')) ? 'library' : 'app', published };
}

async function membersAt({ snapshot }: Sources, folder: string): Promise<string[] | undefined> {
  if (GRADLE_SETTINGS.some((name) => snapshot.has(joinPath(folder, name)))) {
    // Gradle looks upwards for its settings, so every project below is a member but for a build with its own.
    const others = GRADLE_SETTINGS.flatMap((name) => snapshot.named(name))
      .map(({ path }) => folderOf(path))
      .filter((other) => other !== folder && isInside(other, folder));
    return ['**', ...others.map((other) => `!${folder === '' ? other : other.slice(folder.length + 1)}`)];
  }
  const pom = blankComments((await snapshot.text(joinPath(folder, 'pom.xml'))) ?? '', 'pom.xml');
  const modules = [...pom.matchAll(/<(?:module|subproject)>\s*(?:\.\/)?([^<\s]+?)(?:\/|\/pom\.xml)?\s*</g)];
  return modules.length > 0 ? modules.map(([, path = '']) => path) : undefined;
}

/** In a POM, other projects' versions stand in these elements. A version from a property is not followed. */
const OF_OTHERS = /<!--[^]*?-->|<(parent|properties|dependencies|build|profiles|reporting)>[^]*?<\/\1>/g;

const versionIn: Stack['versionIn'] = ({ text }) =>
  (/<version>(\d[^<$]*)</.exec(text.replace(OF_OTHERS, '')) ?? /^version *=? *["'](\d[^"'$]*)["']/m.exec(text))?.[1];

export const java: Stack = {
  id: 'java',
  title: 'Java/Kotlin',
  aliases: ['kotlin', 'scala'],
  languages: ['java', 'kotlin'],
  testFiles: TEST_FILE,
  manifests: [/^pom\.xml$/, /^build\.gradle(\.kts)?$/, /^settings\.gradle(\.kts)?$/],
  describe,
  versionIn,
  membersAt,
  nestsWorkspaces: true,
  runtime,
  naming: {
    files: ['PascalCase'],
    folders: ['kebab-case', 'snake_case', 'camelCase'],
    exception(path) {
      if (/(package|module)-info\.java$|\/V\d\w*__\w+\.\w+$/.test(path)) return [];
      return path.endsWith('.kt') ? ['PascalCase', 'camelCase'] : undefined;
    },
  },
  codeql: { language: 'java-kotlin', built: ['kotlin'] },
  ecosystems: [maven, gradle],
  qa: {
    load: () => import('./gates.js'),
    tools: () => import('./tools.js'),
    prerequisites: {
      mvn: 'Install Maven (https://maven.apache.org/install.html), or commit its wrapper.',
      gradle: 'Install Gradle (https://gradle.org/install/), or commit its wrapper.',
    },
    versionCommand: ['java', '-version'],
    versions: { oldest: '8', usual: '21', installsMinimum: true },
    cacheVariables: ['GRADLE_USER_HOME', 'MAVEN_USER_HOME'],
    cacheOptions: { MAVEN_OPTS: '-Dmaven.repo.local=' },
  },
};
