name: Install PHP
description: qa.yml and publish.yml load it only in a job that needs PHP.
inputs:
  version:
    description: The version to install.
    required: true
runs:
  using: composite
  steps:
    - uses: shivammathur/setup-php@f3e473d116dcccaddc5834248c87452386958240 # 2.37.2
      with:
        php-version: ${{ inputs.version }}
