name: Install Terraform
description: qa.yml and publish.yml load it only in a job that needs Terraform.
inputs:
  version:
    description: The version to install.
    required: true
runs:
  using: composite
  steps:
    - uses: hashicorp/setup-terraform@dfe3c3f87815947d99a8997f908cb6525fc44e9e # v4.0.1
      with:
        terraform_version: ${{ inputs.version }}
        # The wrapper turns some exit codes into success.
        terraform_wrapper: false
