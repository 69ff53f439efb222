# What meets each item of src/rules/standards/checklist.yml, whose head explains the fields.

linter:
  taste: true
  tools: [.NET analyzers, StyleCop.Analyzers]
  run: dotnet build -warnaserror
  evidence:
    - file: [.globalconfig, '*.ruleset', stylecop.json]
    - file: ['*proj', '*.props']
      contains: <Analysis(Level|Mode)|Analyzers?["><]|EnforceCodeStyleInBuild|<TreatWarningsAsErrors>[Tt]rue
    - { file: [.editorconfig], contains: dotnet_(analyzer_)?diagnostic }
    - runs: -warnaserror

formatter:
  tools: [dotnet format, CSharpier]
  run: dotnet format --verify-no-changes
  evidence:
    - file: [.csharpierrc*]
    - { file: [.editorconfig], contains: ^(csharp|dotnet|fsharp)_ }
    - runs: dotnet[ -]format|csharpier|fantomas

tests:
  tools: [xUnit, NUnit, MSTest]
  run: dotnet test
  evidence:
    - tests: true

strict-types:
  tools: [nullable reference types]
  evidence:
    - { file: ['*proj', '*.props'], contains: '<Nullable>\s*[Ee]nable' }
    - file: ['*.fsproj']

coverage:
  tools: [Coverlet]
  run: dotnet test -p:CollectCoverage=true -p:Threshold={minimum}
  evidence:
    - { file: ['*proj', '*.props'], contains: '<Threshold>(\d+)' }
    - runs: p:Threshold=(\d+)

dependency-audit:
  tools: [NuGet audit]
  run: dotnet restore -warnaserror:NU1903,NU1904
  evidence:
    - { file: ['*proj', '*.props'], contains: '<NuGetAudit(Mode|Level|>true)' }
    - runs: --vulnerable|NU190[1-4]

reproducible-builds:
  tools: [packages.lock.json]
  run: dotnet restore --locked-mode
  evidence:
    - file: [packages.lock.json]
    - { file: ['*proj', '*.props'], contains: 'ContinuousIntegrationBuild|ReproducibleBuilds' }
    - runs: ContinuousIntegrationBuild

complexity:
  tools: [the CA1502 analyzer]
  evidence:
    - { file: [.editorconfig, .globalconfig, '*.props', CodeMetricsConfig.txt], contains: CA1502|SonarAnalyzer }

import-boundaries:
  tools: [ArchUnitNET, NetArchTest]
  evidence:
    - { file: ['*proj', '*.props'], contains: ArchUnit|NetArchTest|NsDepCop }

type-docs:
  tools: ['`GenerateDocumentationFile`', DocFX]
  evidence:
    - file: [docfx.json, docs/docfx.json]
    - { file: ['*proj', Directory.Build.props], contains: 'DocumentationFile>(?!false)[^<\s]' }
