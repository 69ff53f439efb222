# The engineering checklist. `npm run generate` checks it against scripts/checklist.ts and compiles it.
#
# Each item is a rule, `standards/ID`. It is met for a stack by any one piece of its own or that stack's `evidence`:
#   file: names        such a file is at the root, in .github/ or .config/, or beside a manifest of the stack
#   contains: pattern  with `file`: and its text, without comment lines, matches
#   runs: pattern      CI, a task runner or a package script matches
#   folder: names      such a folder is at the root
#   tests: true        there is a test in the stack's language
#   builtin: reason    the toolchain does it unasked
#   unless: evidence   with any of these: other evidence that cancels it
# An item with `stacks` is judged for each of those, and one without for the repository.

stages:
  - title: Catch mistakes before review
    advice: Format everything in one commit of its own. Start the linter with the rules that pass today.
  - title: Hold the line
    advice: Set each threshold to today's value, so that nothing gets worse, and raise it as the code improves.
  - title: Ship with confidence
    advice: Move releasing from a laptop to CI, one step at a time.
  - title: Scale to more people
    advice: Add these when reviews keep making the same remark.

items:
  - id: linter
    title: Linter
    level: core
    stage: 1
    summary: A linter is set up
    why: It finds in seconds the slips that reviewers would otherwise have to look for.
    bazel: Run linters as aspects with rules_lint, so that only changed targets are linted.
    evidence:
      - runs: super-linter|megalinter|trunk-io/
    stacks:
      node:
        tools: [ESLint, Biome, oxlint]
        run: npx eslint .
        evidence:
          - file: [eslint.config.*, .eslintrc*, biome.json*, .oxlintrc*, oxlint.config.*]
          - { file: [package.json], contains: '"(eslintConfig|xo|standard|ts-standard|gts|oxlint)"' }
          - runs: \b(eslint|oxlint|biome|(next|ng|deno|vp) lint)\b
      python:
        tools: [Ruff, Pylint]
        run: ruff check .
        evidence:
          - file: [ruff.toml, .ruff.toml, .flake8, .pylintrc, pylintrc]
          - { file: [pyproject.toml, setup.cfg, tox.ini], contains: '^\[(tool\.)?(ruff|pylint|flake8)' }
          - runs: \b(ruff|flake8|pylint)\b
      go:
        tools: [golangci-lint, Staticcheck]
        run: golangci-lint run
        evidence:
          - file: [.golangci.*, staticcheck.conf]
          - runs: golangci|staticcheck|\brevive\b|(\bgo|GO\)) vet\b
      rust:
        tools: [Clippy]
        run: cargo clippy --all-targets -- -D warnings
        evidence:
          - file: [clippy.toml, .clippy.toml]
          - { file: [Cargo.toml], contains: 'lints\.clippy' }
          - runs: clippy
      dotnet:
        tools: [.NET analyzers, StyleCop.Analyzers]
        run: dotnet build -warnaserror
        evidence:
          - file: [.globalconfig, '*.ruleset', stylecop.json]
          - file: ['*proj', '*.props']
            contains: <Analysis(Level|Mode)|Analyzers?["><]|EnforceCodeStyleInBuild|<TreatWarningsAsErrors>[Tt]rue
          - { file: [.editorconfig], contains: dotnet_(analyzer_)?diagnostic }
          - runs: -warnaserror
      bazel:
        tools: [Buildifier]
        run: buildifier -mode=check -lint=warn -r .
        evidence:
          - file: [.buildifier.json]
          - runs: buildifier

  - id: formatter
    title: Formatter
    level: core
    stage: 1
    summary: A formatter is set up
    why: Layout stops being a subject of review, and diffs show only what changed.
    bazel: rules_lint's `format_multirun` formats every language with one `bazel run`.
    evidence:
      - file: [dprint.json*, .dprint.json*, treefmt.toml]
    stacks:
      node:
        tools: [Prettier, Biome]
        run: npx prettier --check .
        evidence:
          - file: [.prettierrc*, prettier.config.*, biome.json*, .oxfmtrc*]
          - { file: [package.json], contains: '"(prettier|oxfmt|xo|standard|neostandard|gts|@stylistic/[\w-]+)"' }
          - runs: \b(prettier|oxfmt|(deno|vp) fmt)\b
      python:
        tools: [Ruff, Black]
        run: ruff format --check .
        evidence:
          - file: [.style.yapf]
          - { file: [pyproject.toml, ruff.toml, .ruff.toml], contains: '^\[(tool\.(black|yapf|ruff\.format)|format)\]' }
          - runs: ruff[ -]format|\b(black|yapf|autopep8)\b
      go:
        tools: [gofmt, gofumpt]
        run: test -z "$(gofmt -l .)"
        evidence:
          - builtin: gofmt comes with Go and has no settings
      rust:
        tools: [rustfmt]
        run: cargo fmt --all --check
        evidence:
          - file: [rustfmt.toml, .rustfmt.toml]
          - runs: rustfmt|cargo (\S+ )?fmt
      dotnet:
        tools: [dotnet format, CSharpier]
        run: dotnet format --verify-no-changes
        evidence:
          - file: [.csharpierrc*]
          - { file: [.editorconfig], contains: ^(csharp|dotnet|fsharp)_ }
          - runs: dotnet[ -]format|csharpier|fantomas

  - id: tests
    title: Tests
    level: core
    stage: 1
    summary: There are automated tests
    why: Without them, nobody can change the code, or update a dependency, and know that it still works.
    bazel: '`bazel test //...` reruns only the tests that a change can affect.'
    stacks:
      node:
        tools: [Vitest, Jest, 'node:test']
        run: npm test
        evidence:
          - tests: true
      python:
        tools: [pytest]
        run: pytest
        evidence:
          - tests: true
          - runs: \b(pytest|unittest|doctest)\b
      go:
        tools: [go test]
        run: go test -race ./...
        evidence:
          - tests: true
      rust:
        tools: [cargo test, cargo-nextest]
        run: cargo test --workspace
        evidence:
          - tests: true
          - runs: cargo (\S+ )?(test|nextest)|\}\} test\b
          - { file: [src/lib.rs, src/main.rs], contains: 'cfg\(test\)' }
      dotnet:
        tools: [xUnit, NUnit, MSTest]
        run: dotnet test
        evidence:
          - tests: true

  - id: strict-types
    title: Strict types
    level: recommended
    stage: 2
    summary: Types are checked strictly
    why: A lenient checker passes over the missing values and untyped code where most type errors are.
    stacks:
      node:
        tools: [TypeScript with `strict`]
        run: npx tsc --noEmit
        evidence:
          - file: [tsconfig*.json, jsconfig.json]
            contains: '"strict(NullChecks)?"\s*:\s*true|"extends".*(@tsconfig/|@vue/tsconfig|@sindresorhus/|strict)'
          # From version 6 it is the default.
          - file: [package.json]
            contains: '"typescript":\s*"[~^]?[6-9]\.'
            unless: { file: [tsconfig*.json], contains: '"strict"\s*:\s*false' }
          - file: [.flowconfig]
      python:
        tools: [mypy with `strict`, Pyright]
        run: mypy --strict .
        evidence:
          - file: [pyproject.toml, setup.cfg, mypy.ini, .mypy.ini, pyrightconfig.json]
            contains: ^[ \t]*(strict|disallow_untyped_defs)\s*=\s*[Tt]rue|typeCheckingMode\W+strict
          - runs: mypy.*--strict
      go:
        tools: [the compiler]
        evidence:
          - builtin: the compiler checks types
      rust:
        tools: [the compiler]
        evidence:
          - builtin: the compiler checks types
      dotnet:
        tools: [nullable reference types]
        evidence:
          - { file: ['*proj', '*.props'], contains: '<Nullable>\s*[Ee]nable' }
          - file: ['*.fsproj']

  - id: coverage
    title: Coverage threshold
    level: recommended
    stage: 2
    summary: Test coverage has a threshold
    why: A number that is only reported drifts down. One that fails the build does not.
    # The first group of each pattern is the threshold.
    judge: threshold
    bazel: '`bazel coverage --combined_report=lcov //...` writes one report for all languages.'
    evidence:
      - { file: [codecov.y*ml, .codecov.y*ml], contains: 'target:\s*["'']?(\d+(?:\.\d+)?)' }
      - runs: (?:fail[-_]under(?:[-_]lines)?|(?:min(?:imum)?[-_]coverage|coverage[-_]threshold))[=:\s]+["']?(\d+(?:\.\d+)?)
    stacks:
      node:
        tools: [Vitest's `coverage.thresholds`, Jest's `coverageThreshold`, c8]
        run: npx c8 --check-coverage --lines {minimum} npm test
        evidence:
          - file: [jest.config.*, vitest.config.*, vite.config.*, package.json]
            contains: (?:coverageThreshold|thresholds|"nyc"|"c8")["']?\s*:\s*\{[^]{0,400}?(?:lines|statements)["']?\s*:\s*(\d+(?:\.\d+)?)
          - { file: [.nycrc*, .c8rc*], contains: '(?:lines|statements)"?\s*:\s*(\d+(?:\.\d+)?)' }
          - runs: (?:--lines|--test-coverage-lines)[= ](\d+(?:\.\d+)?)
          - runs: \bc8\b.* --(100)\b
      python:
        tools: [coverage.py's `fail_under`]
        run: pytest --cov --cov-fail-under={minimum}
        evidence:
          - file: [pyproject.toml, setup.cfg, tox.ini, pytest.ini, .coveragerc]
            contains: fail[-_]under[=\s]+(\d+(?:\.\d+)?)
      go:
        tools: [go-test-coverage]
        run: go test -coverprofile=cover.out ./... && go-test-coverage --profile=cover.out --threshold-total={minimum}
        evidence:
          - { file: [.testcoverage.y*ml], contains: 'total:\s*(\d+)' }
          - runs: threshold-total[=:\s]+(\d+)
      rust:
        tools: [cargo-llvm-cov, Tarpaulin]
        run: cargo llvm-cov --fail-under-lines {minimum}
        evidence:
          - { file: [tarpaulin.toml, .tarpaulin.toml], contains: 'fail-under\s*=\s*(\d+)' }
      dotnet:
        tools: [Coverlet]
        run: dotnet test -p:CollectCoverage=true -p:Threshold={minimum}
        evidence:
          - { file: ['*proj', '*.props'], contains: '<Threshold>(\d+)' }
          - runs: p:Threshold=(\d+)

  - id: dependency-audit
    title: Dependency audit
    level: recommended
    stage: 2
    summary: Dependencies are checked for known vulnerabilities
    why: A dependency that was safe when it was added can have an advisory today.
    evidence:
      - runs: osv-scanner|\b(trivy|grype|snyk)\b|dependency-review-action|AdvancedSecurity-Dependency
      # Without a lockfile, its audit of a Node package is skipped.
      - runs: /workflows/qa\.yml@
        unless:
          file: [package.json]
          unless: { file: [package-lock.json, npm-shrinkwrap.json, pnpm-lock.yaml, yarn.lock, 'bun.lock*'] }
    stacks:
      node:
        tools: [npm audit, OSV-Scanner]
        run: npm audit --audit-level=high
        evidence:
          - runs: \b(npm|pnpm|yarn|bun) audit|audit-ci
      python:
        tools: [pip-audit, OSV-Scanner]
        run: pip-audit
        evidence:
          - runs: pip[-_]audit|uv audit|safety (check|scan)
      go:
        tools: [govulncheck]
        run: govulncheck ./...
        evidence:
          - runs: govulncheck
      rust:
        tools: [cargo-audit, cargo-deny]
        run: cargo audit
        evidence:
          - file: [deny.toml]
          - runs: cargo[ -](audit|deny)|audit-check
      dotnet:
        tools: [NuGet audit]
        run: dotnet restore -warnaserror:NU1903,NU1904
        evidence:
          - { file: ['*proj', '*.props'], contains: '<NuGetAudit(Mode|Level|>true)' }
          - runs: --vulnerable|NU190[1-4]

  - id: secret-scanning
    title: Secret scanning
    level: recommended
    stage: 2
    summary: Commits are scanned for secrets
    why: A pushed secret has to be replaced, even if the next commit removes it. GitHub's own scanning is a setting, which files do not show.
    tools: [Gitleaks, TruffleHog]
    run: gitleaks git --redact
    ci:
      github-actions: Turn on push protection in the repository's settings too.
      azure-devops: GitHub Advanced Security for Azure DevOps can block such a push.
    evidence:
      - file: [.gitleaks*, gitleaks.toml, .secrets.baseline, .secretlintrc*, secret_scanning.yml, .gitguardian.y*ml]
      - runs: gitleaks|trufflehog|detect-secrets|ggshield|secretlint|/workflows/security\.yml@

  - id: release-automation
    title: Versioning and release automation
    level: recommended
    stage: 3
    summary: Versions and releases are made by automation
    why: A release that depends on one person's laptop is late, and differs from the last one.
    tools: [release-please, semantic-release]
    bazel: Stamp the version with `--workspace_status_command`, and only in release builds, to keep the cache.
    ci:
      github-actions: Publish from a workflow that a tag starts, with trusted publishing in place of a stored token.
      azure-devops: Publish from a stage that a tag starts, behind an environment's approval.
    evidence:
      - file: [release-please-config.json, .releaserc*, release.config.*, .release-it*, .goreleaser.y*ml]
      - file: [release-plz.toml, dist-workspace.toml, GitVersion.yml]
      - folder: [.changeset]
      - file: [.github/workflows/*release*, .github/workflows/*publish*, .github/workflows/*deploy*]
      - runs: release-please|semantic-release|goreleaser|gh-release|gh release create|pypi-publish|nuget push|docker/build-push-action

  - id: reproducible-builds
    title: Reproducible builds
    level: recommended
    stage: 3
    summary: CI builds from locked versions
    why: The same commit should give the same result next year, and on another machine.
    bazel: Use hermetic toolchains, so that nothing comes from the machine.
    evidence:
      - file: [flake.lock]
      # It installs from a lockfile only where there is one.
      - runs: /workflows/qa\.yml@
        unless:
          file: [package.json, pyproject.toml, Cargo.toml, '*proj']
          unless:
            file: [package-lock.json, npm-shrinkwrap.json, pnpm-lock.yaml, '*.lock', bun.lockb, packages.lock.json]
    stacks:
      node:
        tools: [npm ci, pnpm, Yarn]
        run: npm ci
        evidence:
          - runs: \b(npm|bun) (ci|clean-install)\b|--frozen-lockfile|--immutable
          # In CI these two refuse to change their lockfile.
          - file: [pnpm-lock.yaml, .yarnrc.yml]
      python:
        tools: [uv, pip-tools]
        run: uv sync --locked
        evidence:
          - runs: \buv .*--(locked|frozen)|UV_(LOCKED|FROZEN)|--require-hashes|pipenv (sync|install --deploy)
          - file: [poetry.lock]
      go:
        tools: [Go modules]
        run: go build -trimpath ./...
        evidence:
          - builtin: go.mod fixes every version, and go.sum its content
      rust:
        tools: [Cargo.lock with `--locked`]
        run: cargo build --locked
        evidence:
          - file: [Cargo.lock]
      dotnet:
        tools: [packages.lock.json]
        run: dotnet restore --locked-mode
        evidence:
          - file: [packages.lock.json]
          - { file: ['*proj', '*.props'], contains: 'ContinuousIntegrationBuild|ReproducibleBuilds' }
          - runs: ContinuousIntegrationBuild
      bazel:
        tools: [Bazelisk with .bazelversion]
        run: bazel build --lockfile_mode=error //...
        evidence:
          - file: [.bazelversion, MODULE.bazel.lock]

  - id: docs
    title: Documentation
    level: recommended
    stage: 3
    summary: There is documentation beyond the README
    why: How the code is built up, and why, is otherwise known only to those who wrote it.
    tools: [a docs/ folder, MkDocs, VitePress, DocFX]
    evidence:
      - folder: [docs, doc, documentation, website, site, man, '*-docs']
      - file:
          [ARCHITECTURE.md, DESIGN.md, GUIDE.md, mkdocs.y*ml, typedoc.json, docfx.json, book.toml, .readthedocs.y*ml]

  - id: complexity
    title: Complexity limit
    level: optional
    stage: 4
    summary: Functions have a complexity limit
    why: A function with many branches is hard to test, and gains one more with every fix.
    evidence:
      - file: [sonar-project.properties, .codeclimate.yml]
    stacks:
      node:
        tools: [ESLint's `complexity`]
        evidence:
          - {
              file: [eslint.config.*, .eslintrc*, biome.json*, .oxlintrc*],
              contains: 'omplexity["'']?\s*:\s*[^{\s]|sonarjs',
            }
      python:
        tools: [Ruff's C901]
        run: ruff check --select C901 .
        evidence:
          - { file: [pyproject.toml, '*ruff.toml', setup.cfg, .flake8, tox.ini], contains: 'max[-_]complexity|"C901?"' }
          - runs: \b(xenon|radon)\b|--select C90
      go:
        tools: [gocyclo, gocognit]
        run: gocyclo -over 15 .
        evidence:
          - { file: [.golangci.*], contains: gocyclo|gocognit|cyclop }
          - runs: gocyclo|gocognit
      rust:
        tools: [Clippy's `cognitive_complexity`]
        evidence:
          - { file: [Cargo.toml, '*clippy.toml'], contains: 'cognitive[-_]complexity' }
      dotnet:
        tools: [the CA1502 analyzer]
        evidence:
          - { file: [.editorconfig, .globalconfig, '*.props', CodeMetricsConfig.txt], contains: CA1502|SonarAnalyzer }

  - id: hooks
    title: Git hooks
    level: optional
    stage: 4
    summary: Git hooks run checks that CI runs too
    why: A hook gives the answer before the push. It can be skipped, so what only a hook checks is not checked.
    judge: same-in-ci
    tools: [pre-commit, Lefthook, Husky]
    evidence:
      - file: [.pre-commit-config.y*ml, '*lefthook.y*ml', .husky/pre-*, .githooks/pre-*]
      - { file: [package.json], contains: '"(simple-git-hooks|husky|gitHooks)"\s*:\s*\{' }

  - id: commit-lint
    title: Commit lint
    level: optional
    stage: 4
    summary: Commit messages or pull request titles are checked
    why: Release tools work out the next version and the notes from them.
    tools: [commitlint, Commitizen]
    run: npx commitlint --last
    evidence:
      - file: ['*commitlint*', .gitlint, .cz.*, committed.toml, cog.toml, semantic.yml]
      - runs: commitlint|semantic-pull-request|conventional-(pre-commit|commit)|commitizen|gitlint|verify-?[cC]ommit

  - id: provenance
    title: Provenance
    level: optional
    stage: 3
    summary: Releases carry provenance
    why: Users can verify that what they install was built from this source, by this pipeline.
    tools: [actions/attest-build-provenance, cosign, trusted publishing]
    ci:
      github-actions: 'The releasing job needs `id-token: write` and `attestations: write`.'
      azure-devops: Sign the artifacts with cosign and a key in Key Vault.
    evidence:
      - runs: actions/attest|slsa-framework/|--provenance|NPM_CONFIG_PROVENANCE|\bcosign\b|pypi-publish
      - { file: [package.json, .npmrc], contains: 'provenance"?\s*[:=]\s*true' }

  - id: import-boundaries
    title: Import boundaries
    level: optional
    stage: 4
    summary: A tool enforces which parts may import which
    why: Layers that exist only in a diagram wear away one import at a time.
    bazel: Make `visibility` private by default, and open each target only to those that need it.
    evidence:
      - { file: [governance.yml], contains: '\bimports:' }
    stacks:
      node:
        tools: [dependency-cruiser, eslint-plugin-boundaries]
        run: npx depcruise src
        evidence:
          - file: [.dependency-cruiser.*]
          - { file: [eslint.config.*, .eslintrc*], contains: no-restricted-(paths|imports)|boundaries }
      python:
        tools: [Import Linter, Tach]
        run: lint-imports
        evidence:
          - file: [.importlinter, tach.toml]
          - { file: [pyproject.toml, setup.cfg], contains: importlinter|banned-api }
      go:
        tools: [internal/ packages, depguard]
        evidence:
          - folder: [internal]
          - { file: [.golangci.*], contains: depguard }
      rust:
        tools: [crates and module visibility]
        evidence:
          - builtin: modules are private unless they say otherwise
      dotnet:
        tools: [ArchUnitNET, NetArchTest]
        evidence:
          - { file: ['*proj', '*.props'], contains: ArchUnit|NetArchTest|NsDepCop }
      bazel:
        tools: [visibility]
        evidence:
          - builtin: targets are private unless they say otherwise
