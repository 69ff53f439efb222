# What meets each item of src/rules/standards/checklist.yml, whose head explains the fields.

linter:
  tools: [RuboCop, Standard]
  run: bundle exec rubocop
  evidence: &linters
    - file: [.rubocop.yml, .standard.yml]
    - { file: [Gemfile, '*.gemspec'], contains: '["''](rubocop[\w-]*|standard)["'']' }

formatter:
  tools: [RuboCop, Standard]
  run: bundle exec rubocop
  evidence: *linters

tests:
  tools: [RSpec, Minitest]
  run: bundle exec rake test
  evidence:
    - tests: true

coverage:
  tools: [SimpleCov's `minimum_coverage`]
  evidence:
    - file: [.simplecov, spec/*_helper.rb, test/test_helper.rb]
      contains: 'minimum_coverage[ (]+(?:line: )?(\d+(?:\.\d+)?)'

dependency-audit:
  tools: [bundler-audit]
  run: bundle exec bundle-audit check --update
  evidence:
    - runs: bundler?[ -]audit

reproducible-builds:
  tools: [Gemfile.lock]
  run: BUNDLE_FROZEN=true bundle install
  evidence:
    - file: [Gemfile.lock]

complexity:
  tools: [RuboCop's `Metrics/CyclomaticComplexity`]
  evidence:
    - { file: [.rubocop.yml], contains: 'Complexity:\s+(Enabled: true|Max)' }
    - runs: \b(flog|rubycritic|reek)\b

import-boundaries:
  tools: [Packwerk]
  run: bundle exec packwerk check
  evidence:
    - file: [packwerk.yml]
