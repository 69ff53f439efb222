name: Conventions promotion

on:
  schedule:
    - cron: '23 6 * * 2'
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}

jobs:
  promote:
    permissions:
      contents: write
      pull-requests: write
    uses: org/governance/.github/workflows/conventions-promote.yml@v1
