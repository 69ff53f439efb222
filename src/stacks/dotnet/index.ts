import { baseName } from '../../base/paths.js';
import type { Description } from '../package.js';
import type { Manifest, Stack } from '../stack.js';
import { nuget } from './dependencies.js';
import { runtime } from './runtime.js';

function describe({ text, path, project, folder }: Manifest): Description {
  const xml = text.replace(/<!--[^]*?(-->|$)/g, '');
  const isTest = /Microsoft\.NET\.Test\.Sdk|MSTest\.Sdk/.test(xml) || project.roles.ofFolder(folder) === 'test';
  const isApp = isTest || /<OutputType>\s*(Win)?Exe|Sdk="Microsoft\.NET\.Sdk\.(Web|Worker|Blazor)/i.test(xml);
  const isPacked = /<(PackageId|PackageTags|PackAsTool|Description|GeneratePackageOnBuild)>|<IsPackable>true/i.test(
    xml,
  );
  return {
    name: baseName(path).replace(/\.\w+$/, ''),
    kind: isApp ? 'app' : 'library',
    published: isPacked && !isTest && !/<IsPackable>\s*false/i.test(xml),
  };
}

export const dotnet: Stack = {
  id: 'dotnet',
  title: '.NET',
  aliases: ['csharp', 'c#', 'fsharp', '.net'],
  languages: ['csharp', 'fsharp', 'visual-basic', 'razor'],
  testFiles: /(Tests?|Specs?|Facts)\.(cs|fs|vb)$/,
  manifests: [/\.(cs|fs|vb)proj$/],
  describe,
  versionIn: ({ text }) =>
    /<Version>(\d[^<$]*)</.exec(text.replace(/<!--[^]*?-->|<ItemGroup\b[^]*?<\/ItemGroup>/g, ''))?.[1],
  membersAt: (project, folder) =>
    Promise.resolve(project.snapshot.filesIn(folder).some(({ path }) => /\.slnx?$/.test(path)) ? ['**'] : undefined),
  runtime,
  naming: { files: ['PascalCase'], folders: ['PascalCase', 'kebab-case'] },
  codeql: { language: 'csharp', files: ['csharp'] },
  ecosystems: [nuget],
  qa: {
    load: () => import('./gates.js'),
    tools: () => import('./tools.js'),
    prerequisites: { dotnet: 'Install the .NET SDK: https://dotnet.microsoft.com/download' },
    versions: {
      usual: '10.0',
      sideBySide: (targets) =>
        targets.flatMap((text) => [...text.matchAll(/\bnet(?:coreapp)?(\d+\.\d)\b/g)].map(([, line = '']) => line)),
    },
    cacheVariables: ['NUGET_PACKAGES'],
  },
};
