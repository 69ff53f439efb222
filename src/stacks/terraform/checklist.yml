# What meets each item of src/rules/standards/checklist.yml, whose head explains the fields.

linter:
  taste: true
  tools: [TFLint, Checkov]
  run: tflint --recursive
  evidence:
    - file: [.tflint.hcl, .checkov.y*ml]
    - runs: tflint|checkov|tfsec|terrascan|(terraform|tofu)[ _-]validate

formatter:
  tools: [terraform fmt]
  run: terraform fmt -check -recursive
  evidence:
    - builtin: terraform fmt comes with Terraform and has no settings
