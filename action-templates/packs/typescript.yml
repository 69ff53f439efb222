# yaml-language-server: $schema=../../schema/policy.schema.json
# extends: pack:typescript
custom:
  - id: ts-strict
    level: info
    files: '**/tsconfig*.json'
    value: { path: compilerOptions.strict, equals: true, optional: true }
    message: Strict type checking is turned off
    fix: Set `strict` to true, and relax single flags while you migrate.

  - id: ts-no-ignore
    level: info
    files: &typescript '**/*.{ts,tsx,mts,cts}'
    forbid: '^[ \t]*// ?@ts-ignore[ \t]*$'
    message: A type error is hidden without a reason
    fix: Use `@ts-expect-error` with a reason. It fails once the error is gone.

  - id: ts-no-debugger
    level: info
    files: *typescript
    in: code
    forbid: '^[ \t]*debugger;?[ \t]*$'
    message: A `debugger` statement was left in
    fix: Remove it.

  - id: ts-no-focused-tests
    level: warning
    files: '**/*.{test,spec}.{ts,tsx,mts,cts}'
    in: code
    forbid: '^[ \t]*(describe|it|test)\.only\('
    message: A focused test keeps the others from running
    fix: Remove `.only`.

  - id: ts-no-node-modules-path
    level: info
    files: *typescript
    imports: { deny: '**/node_modules/**' }
    message: A package is imported by its place on disk
    fix: Import it by name, so that any package manager's layout works.

  - id: ts-no-build-info
    level: warning
    absent: '**/*.tsbuildinfo'
    exclude: '**/{test,tests,fixtures,__fixtures__,testdata}/**'
    message: The compiler's cache is in the repository
    fix: Delete it, and add `*.tsbuildinfo` to .gitignore.
