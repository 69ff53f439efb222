import type { StackTools } from '../tool-table.js';

export const tools: StackTools = {
  launchers: [/^go (run|tool) (?=(\S+\.\S+\/\S+|golangci-lint|gotestsum|staticcheck|govulncheck))/],
  purposes: {
    install: /^go (mod (download|vendor)|get( -(?!u\b)\S+)*( \.\S*)?$)/,
    repin: /^go get(?=.* -u\b)( -\S+)*( \.\S*| all)?$/,
    tool: /^go install \S+@/,
    prepare: /^go generate\b/,
    lint: /^(gofmt|gofumpt|goimports|golint|golangci-lint|staticcheck|revive|errcheck|go (vet|fmt|mod tidy -diff))\b/,
    tests: /^(go test|gotestsum|ginkgo)\b/,
    security: /^(govulncheck|gosec)\b/,
    package: /^go (build|mod verify)\b/,
    report: /^go tool cover\b/,
  },
  actions: {
    'actions/setup-go': () => [],
    'golangci/golangci-lint-action': ({ version = 'latest', args = '' }, ref) => {
      // Up to its sixth version, the action knows only the first of the linter, whose module has no suffix.
      const isFirst = version.startsWith('v1') || /^v[1-6]\b/.test(ref);
      return [
        `GOTOOLCHAIN=auto go install github.com/golangci/golangci-lint${isFirst ? '' : '/v2'}/cmd/golangci-lint@${version}`,
        `golangci-lint run ${args}`.trim(),
      ];
    },
  },
};
