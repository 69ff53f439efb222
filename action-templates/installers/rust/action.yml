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
        # Two composite actions deep, the runner would hand the step that saves the cache the wrong inputs.
        cache: false
        # Its default makes every warning an error, which a local run would not.
        rustflags: ''
    - if: inputs.cache == 'true'
      uses: Swatinem/rust-cache@c19371144df3bb44fab255c43d04cbc2ab54d1c4 # v2.9.1
      with:
        cache-on-failure: true
