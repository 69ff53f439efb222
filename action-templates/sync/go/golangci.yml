version: '2'
linters:
  default: standard
  enable: [bodyclose, errorlint, misspell, unconvert]
formatters:
  enable: [gofmt]
