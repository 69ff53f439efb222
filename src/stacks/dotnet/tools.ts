import type { StackTools } from '../tool-table.js';

export const tools: StackTools = {
  purposes: {
    install: /^(dotnet|nuget) restore\b/,
    tool: /^dotnet (tool|workload) /,
    lint: /^(dotnet[ -]format|(dotnet )?csharpier)\b/,
    tests: /^(dotnet test|dotnet-coverage collect|vstest\.console)\b/,
    security: /^dotnet list .*--vulnerable/,
    package: /^(dotnet (build|pack|publish)|msbuild)\b/,
    report: /^(reportgenerator|dotnet[ -]sonarscanner)\b/,
    deploy: /^(dotnet )?nuget push\b/,
  },
  actions: { 'actions/setup-dotnet': () => [] },
};
