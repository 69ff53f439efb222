# Anyone with write access can start this, so `admins-only` below checks who did. Keep it in a private repository, and
# keep ACCESS_APP_PRIVATE_KEY only in the environment `access`, limited to a default branch that needs reviews.
# On GitHub Free a private repository has no such environment: give write access here to administrators alone.
name: Grant or revoke access

# The title is what a reviewer sees, so it holds the whole request.
run-name: >-
  ${{ inputs.apply && 'Apply' || 'Preview' }}: ${{ inputs.command }}
  ${{ inputs.command == 'grant' && inputs.permission || 'access' }} on ${{ inputs.repo }}
  ${{ inputs.allow-downgrade && '+downgrade' || '' }} ${{ inputs.allow-owners-only && '+owners-only' || '' }}
  ${{ inputs.invite-to-org && '+invite-to-org' || '' }} ${{ inputs.remove-from-org && '+remove-from-org' || '' }}
  for ${{ inputs.who }}

on:
  workflow_dispatch:
    inputs:
      command:
        description: What to do
        type: choice
        options: [grant, revoke]
        default: grant
      repo:
        description: The repository, as OWNER/REPO
        type: string
        required: true
      who:
        description: Logins and email addresses
        type: string
        required: true
      permission:
        description: The role to grant
        type: choice
        options: [pull, triage, push, maintain, admin]
        default: pull
      apply:
        description: Write, and not only preview
        type: boolean
        default: false
      allow-admin:
        description: Allow maintain and admin
        type: boolean
        default: false
      allow-downgrade:
        description: Allow lowering a role
        type: boolean
        default: false
      allow-owners-only:
        description: Allow leaving no admin but the owners
        type: boolean
        default: false
      invite-to-org:
        description: Make unknown addresses members of the organization
        type: boolean
        default: false
      remove-from-org:
        description: Also remove them from the organization
        type: boolean
        default: false

permissions:
  contents: read

jobs:
  access:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    environment: access
    steps:
      - id: app
        name: Act as the App
        uses: actions/create-github-app-token@bcd2ba49218906704ab6c1aa796996da409d3eb1 # v3.2.0
        with:
          client-id: ${{ vars.ACCESS_APP_CLIENT_ID }}
          private-key: ${{ secrets.ACCESS_APP_PRIVATE_KEY }}
          owner: ${{ github.repository_owner }} # zizmor: ignore[github-app] It works across the repositories.
          permission-administration: ${{ inputs.apply && 'write' || 'read' }}
          # In a personal account, remove these three.
          permission-members: ${{ inputs.apply && (inputs.invite-to-org || inputs.remove-from-org) && 'write' || 'read' }}
          permission-organization-administration: read
          permission-organization-custom-org-roles: read
      - id: access
        uses: org/governance/actions/access-audit@v1
        with:
          command: ${{ inputs.command }}
          repo: ${{ inputs.repo }}
          who: ${{ inputs.who }}
          permission: ${{ inputs.permission }}
          apply: ${{ inputs.apply }}
          # Remove this only if the environment has required reviewers, which in a private repository takes Enterprise.
          admins-only: true
          allow-admin: ${{ inputs.allow-admin }}
          allow-downgrade: ${{ inputs.allow-downgrade }}
          allow-owners-only: ${{ inputs.allow-owners-only }}
          invite-to-org: ${{ inputs.invite-to-org }}
          remove-from-org: ${{ inputs.remove-from-org }}
          token: ${{ steps.app.outputs.token }}
          source-token: ${{ secrets.GOVERNANCE_SOURCE_TOKEN }}
      - name: Keep the log, which can undo this run
        if: always() && steps.access.outputs.log-file != ''
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: access-log-${{ github.run_attempt }}
          path: ${{ steps.access.outputs.log-file }}
