# The engineering checklist. `npm run generate` checks it against scripts/checklist.ts and compiles it.
#
# Each item is a rule, `standards/ID`. It is met for a stack by any one piece of its own or that stack's `evidence`:
#   file: names        such a file is at the root, in .github/ or .config/, or beside a manifest of the stack
#   contains: pattern  with `file`: and its text, without comment lines, matches
#   runs: pattern      CI, a task runner or a package script matches
#   folder: names      such a folder is at the root
#   path: globs        one of the repository's own files matches, at any depth
#   published: true    the stack has a library that is released to a registry
#   tests: true        there is a test in the stack's language
#   builtin: reason    the toolchain does it unasked
#   unless: evidence   with any of these: other evidence that cancels it
# Each stack gives its own tools and evidence for an item in src/stacks/NAME/checklist.yml. An item that some stacks list
# is judged for each of those, and any other for the repository. With `taste: true`, on an item or on a stack's entry for
# it, the standard profile does not ask for it. With `when`, a list of evidence in either place, the item applies only
# to a repository that has one piece of it. `instead` gives the command for a repository with a certain file at its root.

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
    judge: signs-of-linter
    summary: A linter is set up
    why: It finds in seconds the slips that reviewers would otherwise have to look for.
    bazel: Run linters as aspects with rules_lint, so that only changed targets are linted.
    evidence:
      - runs: super-linter|megalinter|trunk-io/

  - id: formatter
    title: Formatter
    level: core
    taste: true
    stage: 1
    summary: A formatter is set up
    why: Layout stops being a subject of review, and diffs show only what changed.
    bazel: rules_lint's `format_multirun` formats every language with one `bazel run`.
    evidence:
      - file: [dprint.json*, .dprint.json*, treefmt.toml]

  - id: tests
    title: Tests
    level: core
    stage: 1
    summary: There are automated tests
    why: Without them, nobody can change the code, or update a dependency, and know that it still works.
    bazel: '`bazel test //...` reruns only the tests that a change can affect.'

  - id: strict-types
    title: Strict types
    level: recommended
    stage: 2
    summary: Types are checked strictly
    why: A lenient checker passes over the missing values and untyped code where most type errors are.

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

  - id: dependency-audit
    title: Dependency audit
    level: recommended
    stage: 2
    summary: Dependencies are checked for known vulnerabilities
    why: A dependency that was safe when it was added can have an advisory today.
    evidence:
      - runs: osv-scanner|\b(trivy|grype|snyk)\b|dependency-review-action|AdvancedSecurity-Dependency
      # It has no audit for Java, for Ruby without bundler-audit, or for a Node package without a lockfile.
      - runs: /workflows/qa\.yml@
        unless:
          file: [package.json, pom.xml, build.gradle*, Gemfile]
          unless: { file: [package-lock.json, npm-shrinkwrap.json, pnpm-lock.yaml, yarn.lock, 'bun.lock*'] }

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
          file: [package.json, pyproject.toml, Cargo.toml, '*proj', Gemfile, composer.json]
          unless:
            file: [package-lock.json, npm-shrinkwrap.json, pnpm-lock.yaml, '*.lock', bun.lockb, packages.lock.json]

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

  - id: integration-tests
    title: Integration tests
    level: recommended
    stage: 2
    summary: Code that uses a database or a broker is tested against one
    why: A mock accepts the query or the message that the real server refuses.
    tools: [Testcontainers, a service container in CI]
    when:
      - file:
          &manifests [
            package.json,
            pyproject.toml,
            requirements*.txt,
            requirements*.in,
            Pipfile,
            go.mod,
            Cargo.toml,
            pom.xml,
            build.gradle*,
            '*.csproj',
            Gemfile,
            composer.json,
          ]
        contains: '["''](pg|mysql2|mongodb|mongoose|ioredis|@prisma/client|typeorm|sequelize|knex|kafkajs|amqplib)["'']|\b(psycopg|asyncpg|pymongo|[Ss][Qq][Ll][Aa]lchemy|jackc/pgx|lib/pq|gorm\.io|mongo-driver|sqlx\b|starter-data-(jpa|jdbc|mongodb)|org\.postgresql|spring-kafka|EntityFrameworkCore|Npgsql|MongoDB\.Driver|Dapper\b|doctrine/orm)(?!.*// indirect)'
    evidence:
      - path:
          [
            '**/{integration[-_]test*,e2e,e2e[-_]test*,end-to-end}/**',
            '**/{test,tests,spec,__tests__}/**/integration/**',
            '**/integration/**/*{test,spec,Test}*',
            '**/*.feature',
            '**/*[iI]ntegration[tT]est*',
            '**/*[._-]{integration,e2e,int}[._-]{test,spec}*',
            '**/test_*integration*',
            '**/*IT.{java,kt}',
            '**/*.{Integration,Component,Acceptance,Functional}*Tests/**',
            '**/src/{it,functionalTest}/**',
            '!**/.*',
          ]
      # These start the application with its database.
      - path:
          [
            '**/spec/{requests,features,system}/**',
            '**/test/{controllers,system}/**',
            '**/tests/{Feature,Functional}/**',
            '!**/.*',
          ]
      - file: *manifests
        contains: '[Tt]est[Cc]ontainers|dockertest|mongodb-memory-server|jest-mongodb|pytest[-_](django|postgresql|docker)|embedded-(postgres|database)|flapdoodle|com\.h2database|Mvc\.Testing|doctrine-test-bundle|test-fixtures-bundle'
      - runs: 'test[:_-](integration|e2e)|(integration|e2e)[:_ -]?[Tt]est|image:\s*\S*(postgres|postgis|mysql|mariadb|mongo|mssql|kafka|rabbitmq)|compose[^\n]*test|manage\.py test'

  - id: accessibility-tests
    title: Accessibility tests
    level: recommended
    stage: 2
    summary: Web pages are tested for accessibility
    why: A missing label or a poor contrast shuts people out, and nobody who uses a mouse and a good screen notices.
    tools: [axe-core, Pa11y, Lighthouse CI]
    when:
      - { file: [package.json], contains: '"(react-dom|vue|svelte|@angular/core|nunjucks)"\s*:' }
      - path:
          [
            '**/app/views/layouts/application.html.*',
            '**/_Layout.cshtml',
            '**/templates/**/{base,layout}.{html,twig,html.twig,html.j2}',
          ]
    evidence:
      - {
          file: *manifests,
          contains: '\b[Aa]xe[-_.]?([Cc]ore|playwright|selenium|html)|-axe\b|pa11y|@lhci/|addon-a11y|accessibility-checker',
        }
      - path:
          [
            '**/{.pa11yci*,lighthouserc*,.lighthouserc*}',
            '**/*{a11y,ccessibility}*{test,spec,Test}*',
            '**/{test,tests,spec,e2e}/**/*{a11y,accessibility}/**',
            '!**/*[sS]tatement*',
          ]
      - runs: \b(pa11y|axe|lhci|lighthouse|a11y)\b

  - id: performance-tests
    title: Performance tests
    level: optional
    stage: 4
    summary: A web service has a load test or a benchmark
    why: A slow query passes every other test, and shows only under the load of production.
    tools: [k6, Locust, Gatling]
    when:
      - file: *manifests
        contains: '"(express|fastify|koa|@hapi/hapi|@nestjs/core|hono)"\s*:\s*"[^"]+"[^]*"devDependencies"|\b([Ff]ast[Aa][Pp][Ii]|[Ff]lask|[Dd]jango|gin-gonic/gin|labstack/echo|go-chi/chi|axum|actix-web|starter-web(flux|mvc)?|dropwizard-core|quarkus-rest\w*|Sdk\.Web|laravel/framework|symfony/framework-bundle)\b|gem .rails\b[^-]'
    evidence:
      - path:
          [
            '**/{k6,gatling,jmeter,benches,benchmark,benchmarks}/**',
            '**/{test,tests,spec}/**/{perf,performance,load}/**',
            '**/{,*[._-]}{load,perf,performance}{,-,_}{test,Test}*',
            '**/*{Load,Performance}Test*',
            '**/{locustfile*.py,*.jmx,*.bench.*,artillery*.y*ml}',
          ]
      - {
          file: *manifests,
          contains: 'gatling|jmeter|\bjmh\b|locust|artillery|autocannon|pytest[-_]benchmark|BenchmarkDotNet|NBomber|\bcriterion\b',
        }
      - runs: \b(k6|locust|gatling|jmeter|artillery|vegeta|codspeed)\b|go test[^\n]* -bench

  - id: api-docs
    title: API description
    level: optional
    stage: 3
    summary: An HTTP API has a description that tools can read
    why: Its callers otherwise learn each field from the source, and cannot generate a client or notice a breaking change.
    tools: [OpenAPI, a GraphQL schema]
    when:
      - file: *manifests
        contains: '"(express|fastify|koa|@hapi/hapi|@nestjs/core|hono)"\s*:\s*"[^"]+"[^]*"devDependencies"|\b([Ff]ast[Aa][Pp][Ii]|[Ff]lask|djangorestframework|gin-gonic/gin|labstack/echo|go-chi/chi|axum|actix-web|starter-web(flux|mvc)?|dropwizard-core|quarkus-rest\w*|Sdk\.Web|grape)\b'
        # A server that renders pages may have no API.
        unless: { path: ['**/*.{njk,hbs,ejs,pug,cshtml,razor,jsx,tsx,vue,svelte}', '**/{templates,views}/**/*.html'] }
    evidence:
      - path:
          [
            '**/*{openapi,open-api,OpenAPI,OpenApi,swagger,Swagger,asyncapi}*',
            '**/*.{graphql,graphqls,proto,raml,apib,wsdl}',
            '**/{api,spec,specification,specs}/*.{yml,yaml}',
          ]
      - {
          file: *manifests,
          contains: '[Ss]wagger|[Oo]pen[Aa][Pp][Ii]|[Ff]ast[Aa][Pp][Ii]|springdoc|restdocs|Swashbuckle|NSwag|drf[-_](spectacular|yasg)|apispec|smorest|restx|swaggo|utoipa|rswag|\btsoa\b|graphql',
        }

  - id: type-docs
    title: Type documentation
    level: optional
    stage: 3
    summary: A published library has a reference made from its types and comments
    why: A reference that is written by hand falls behind the signatures that it describes.
    when:
      - published: true

  - id: notebook-outputs
    title: Clean notebooks
    level: recommended
    stage: 1
    summary: A tool keeps the outputs of notebooks out of commits
    why: Outputs bury the change in a diff, and can hold rows of the data itself.

  - id: data-validation
    title: Data validation
    level: optional
    stage: 2
    summary: Data frames are checked against a schema
    why: A renamed column or a new null gives a wrong result, and no error.

  - id: data-versioning
    title: Data and model versions
    level: optional
    stage: 3
    summary: The data and the runs behind a model are recorded
    why: A commit alone cannot rebuild a model, or tell why it differs from the last one.
