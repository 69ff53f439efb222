# What meets each item of src/rules/standards/checklist.yml, whose head explains the fields.

linter:
  taste: true
  tools: [hadolint]
  run: hadolint Dockerfile
  evidence:
    - file: [.hadolint.y*ml]
    - runs: hadolint|docker (buildx )?build.* --check
