# yaml-language-server: $schema=../../schema/policy.schema.json
# extends: pack:go
custom:
  - id: go-no-ioutil
    level: info
    files: &go '**/*.go'
    imports: { deny: io/ioutil }
    message: This package is deprecated since Go 1.16
    fix: Use the functions of the same name in `io` and `os`.

  - id: go-no-x-context
    level: info
    files: *go
    imports: { deny: [golang.org/x/net/context, '!golang.org/x/net/context/ctxhttp'] }
    message: The standard library has this package
    fix: Import `context`.

  - id: go-context-first
    level: info
    files: *go
    exclude: '**/*_test.go'
    in: code
    forbid: '^func (\([^()]*\) )?\w+\(\w+ [^(),]+, ([^()]*, )?\w+ context\.Context[,)]'
    message: A context is not the first parameter
    fix: Move it to the front.

  - id: go-no-absolute-replace
    level: warning
    files: '**/go.mod'
    forbid: '^[^/\n]*(/[^/\n]+)*=>[ \t]*(/|[A-Za-z]:[\\/])'
    message: A `replace` points at a folder of one machine
    fix: Move it to an uncommitted go.work.

  - id: go-version
    level: warning
    files: go.mod
    require: '^go[ \t]+\d'
    message: go.mod names no Go version, so the compiler assumes 1.16
    fix: Run `go mod edit -go=VERSION`.
