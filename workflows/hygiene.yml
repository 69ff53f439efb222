name: Hygiene

on:
  push:
    branches: [$default-branch]
  pull_request:
  merge_group:
  schedule:
    - cron: '29 3 * * 3'

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.event.pull_request.number || github.run_id }}
  cancel-in-progress: true

jobs:
  hygiene:
    uses: org/governance/.github/workflows/hygiene.yml@v1
    secrets:
      # Only for a policy that extends a private repository. It may stay unset.
      source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
    with:
      # Another site's trouble should not hold up a pull request.
      external-links: ${{ github.event_name == 'schedule' }}
