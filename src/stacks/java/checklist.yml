# What meets each item of src/rules/standards/checklist.yml, whose head explains the fields.

linter:
  taste: true
  tools: [Checkstyle, Error Prone, detekt]
  run: ./gradlew check
  instead: { file: pom.xml, run: 'mvn checkstyle:check' }
  evidence:
    - file: [checkstyle*.xml, detekt*.yml, config/checkstyle/*, config/detekt/*]
    - file: &builds [pom.xml, build.gradle, build.gradle.kts, gradle/libs.versions.toml]
      contains: checkstyle|error_?prone|spotbugs|\bpmd\b|detekt|ktlint|kotlinter
    - runs: checkstyle|spotbugs|\bpmd\b|detekt|ktlint

formatter:
  tools: [Spotless, ktlint]
  run: ./gradlew spotlessCheck
  instead: { file: pom.xml, run: 'mvn spotless:check' }
  evidence:
    - { file: *builds, contains: 'spotless|ktlint|ktfmt|kotlinter|java-?format|(fmt|formatter)-maven-plugin' }
    - runs: spotless|ktlint|ktfmt|java-?format

tests:
  tools: [JUnit, Kotest]
  run: ./gradlew test
  instead: { file: pom.xml, run: 'mvn test' }
  evidence:
    - tests: true

strict-types:
  tools: [the compiler]
  evidence:
    - builtin: the compiler checks types

coverage:
  tools: [JaCoCo's `check` rules, Kover]
  evidence:
    # JaCoCo takes a fraction or a percentage.
    - { file: *builds, contains: '(?:<minimum>|minimum\s*=\s*(?:BigDecimal\()?["'']?)(0\.\d+|1\.0|\d+(?=%))' }
    - { file: *builds, contains: 'minBound\((\d+)' }

dependency-audit:
  tools: [OSV-Scanner, OWASP Dependency-Check]
  run: osv-scanner scan -r .
  evidence:
    - { file: *builds, contains: 'dependency-?check|ossindex' }
    - runs: dependency-?[cC]heck|dependency-submission

reproducible-builds:
  tools: [fixed versions]
  evidence:
    - builtin: Maven and Gradle resolve the same versions each time, unless a range is given

complexity:
  tools: [Checkstyle's `CyclomaticComplexity`, detekt]
  evidence:
    - { file: [checkstyle*.xml, config/checkstyle/*, '*ruleset.xml'], contains: (Cyclomatic|Cognitive)Complexity }
    - { file: *builds, contains: detekt }

import-boundaries:
  tools: [ArchUnit, Konsist]
  evidence:
    - { file: *builds, contains: 'archunit|konsist|spring-modulith' }
    - file: [src/main/java/module-info.java]

type-docs:
  tools: [Javadoc, Dokka]
  evidence:
    - { file: *builds, contains: '[Jj]avadoc|dokka' }
