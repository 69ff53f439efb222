name: Install Rust
description: qa.yml and publish.yml load it only in a job that needs Rust.
inputs:
  version:
    description: The version to install.
    required: true
  components:
    description: Further components, split by commas.
    default: ''
  cache:
    description: Whether to keep downloads and builds in the Actions cache.
    default: 'true'
runs:
  using: composite
  steps:
    - uses: actions-rust-lang/setup-rust-toolchain@166cdcfd11aee3cb47222f9ddb555ce30ddb9659 # v1.17.0
      with:
        toolchain: ${{ inputs.version }}
        components: ${{ inputs.components }}
        cache: ${{ inputs.cache }}
        # Its default makes every warning an error, which a local run would not.
        rustflags: ''
