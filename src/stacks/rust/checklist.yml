# What meets each item of src/rules/standards/checklist.yml, whose head explains the fields.

linter:
  taste: true
  tools: [Clippy]
  run: cargo clippy --all-targets -- -D warnings
  evidence:
    - file: [clippy.toml, .clippy.toml]
    - { file: [Cargo.toml], contains: 'lints\.clippy' }
    - runs: clippy

formatter:
  tools: [rustfmt]
  run: cargo fmt --all --check
  evidence:
    - file: [rustfmt.toml, .rustfmt.toml]
    - runs: rustfmt|cargo (\S+ )?fmt

tests:
  tools: [cargo test, cargo-nextest]
  run: cargo test --workspace
  evidence:
    - tests: true
    - runs: cargo (\S+ )?(test|nextest)|\}\} test\b
    - { file: [src/lib.rs, src/main.rs], contains: 'cfg\(test\)' }

strict-types:
  tools: [the compiler]
  evidence:
    - builtin: the compiler checks types

coverage:
  tools: [cargo-llvm-cov, Tarpaulin]
  run: cargo llvm-cov --fail-under-lines {minimum}
  evidence:
    - { file: [tarpaulin.toml, .tarpaulin.toml], contains: 'fail-under\s*=\s*(\d+)' }

dependency-audit:
  tools: [cargo-audit, cargo-deny]
  run: cargo audit
  evidence:
    - file: [deny.toml]
    - runs: cargo[ -](audit|deny)|audit-check

reproducible-builds:
  tools: [Cargo.lock with `--locked`]
  run: cargo build --locked
  evidence:
    - file: [Cargo.lock]

complexity:
  tools: [Clippy's `cognitive_complexity`]
  evidence:
    - { file: [Cargo.toml, '*clippy.toml'], contains: 'cognitive[-_]complexity' }

import-boundaries:
  tools: [crates and module visibility]
  evidence:
    - builtin: modules are private unless they say otherwise

type-docs:
  tools: [rustdoc]
  evidence:
    - builtin: docs.rs builds it for each published crate
