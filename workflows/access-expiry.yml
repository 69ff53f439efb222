# Keep ACCESS_APP_PRIVATE_KEY in the environment `access-expiry`, limited to a default branch that needs reviews.
# It has no required reviewers, who would hold up every night's run.
name: End expired access

on:
  # A grant holds through its `expires` day, in UTC.
  schedule:
    - cron: '11 0 * * *'
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: access-expiry

jobs:
  access:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    environment: access-expiry
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: app
        name: Act as the App
        uses: actions/create-github-app-token@bcd2ba49218906704ab6c1aa796996da409d3eb1 # v3.2.0
        with:
          client-id: ${{ vars.ACCESS_APP_CLIENT_ID }}
          private-key: ${{ secrets.ACCESS_APP_PRIVATE_KEY }}
          owner: ${{ github.repository_owner }} # zizmor: ignore[github-app] It works across the repositories.
          permission-administration: write
          # In a personal account, remove these three.
          permission-members: read
          permission-organization-administration: read
          permission-organization-custom-org-roles: read
      - id: access
        uses: org/governance/actions/access-audit@v1
        with:
          command: apply
          owner: ${{ github.repository_owner }}
          # Without this line, it also makes the grants that the policy declares.
          only-expired: true
          apply: true
          token: ${{ steps.app.outputs.token }}
          source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
      - name: Keep the log, which can undo this run
        if: always() && steps.access.outputs.log-file != ''
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: access-log-${{ github.run_attempt }}
          path: ${{ steps.access.outputs.log-file }}
