name: Health audit

on:
  schedule:
    - cron: 23 5 * * 1
  workflow_dispatch:

permissions:
  contents: read

jobs:
  health:
    uses: org/governance/.github/workflows/health-audit.yml@v1
