# What meets each item of src/rules/standards/checklist.yml, whose head explains the fields.

linter:
  taste: true
  tools: [golangci-lint, Staticcheck]
  run: golangci-lint run
  evidence:
    - file: [.golangci.*, staticcheck.conf]
    - runs: golangci|staticcheck|\brevive\b|(\bgo|GO\)) vet\b

formatter:
  tools: [gofmt, gofumpt]
  run: test -z "$(gofmt -l .)"
  evidence:
    - builtin: gofmt comes with Go and has no settings

tests:
  tools: [go test]
  run: go test -race ./...
  evidence:
    - tests: true

strict-types:
  tools: [the compiler]
  evidence:
    - builtin: the compiler checks types

coverage:
  tools: [go-test-coverage]
  run: go test -coverprofile=cover.out ./... && go-test-coverage --profile=cover.out --threshold-total={minimum}
  evidence:
    - { file: [.testcoverage.y*ml], contains: 'total:\s*(\d+)' }
    - runs: threshold-total[=:\s]+(\d+)

dependency-audit:
  tools: [govulncheck]
  run: govulncheck ./...
  evidence:
    - runs: govulncheck

reproducible-builds:
  tools: [Go modules]
  run: go build -trimpath ./...
  evidence:
    - builtin: go.mod fixes every version, and go.sum its content

complexity:
  tools: [gocyclo, gocognit]
  run: gocyclo -over 15 .
  evidence:
    - { file: [.golangci.*], contains: gocyclo|gocognit|cyclop }
    - runs: gocyclo|gocognit

import-boundaries:
  tools: [internal/ packages, depguard]
  evidence:
    - folder: [internal]
    - { file: [.golangci.*], contains: depguard }

type-docs:
  tools: [go doc]
  evidence:
    - builtin: pkg.go.dev shows the comments of a public module
