name: Install Ruby
description: qa.yml and publish.yml load it only in a job that needs Ruby.
inputs:
  version:
    description: The version to install.
    required: true
runs:
  using: composite
  steps:
    - uses: ruby/setup-ruby@0dafeac902942906541bc140009cdbf32665b601 # v1.315.0
      with:
        ruby-version: ${{ inputs.version }}
