# Generated from src/actions/ by `npm run docs`. Do not edit.
name: security-plan
description: Decides which security scans can run on the checkout, and says why the others cannot.
inputs:
  codeql:
    description: Whether CodeQL is wanted.
    default: 'true'
  gitleaks:
    description: Whether Gitleaks is wanted.
    default: 'true'
  trufflehog:
    description: Whether TruffleHog is wanted.
    default: 'true'
  dependency-review:
    description: Whether dependency review is wanted.
    default: 'true'
  sarif:
    description: Whether the policy's findings are wanted in code scanning.
    default: 'true'
  languages:
    description: "CodeQL's languages (default: those that are detected)."
  has-gitleaks-license:
    description: 'Not used: Gitleaks runs without a key.'
    default: 'false'
  token:
    description: 'Asks which features the repository has, which takes `security-events: read`.'
    default: ${{ github.token }}
outputs:
  scans:
    description: The scans to run, as a JSON list of the names of their inputs.
  matrix:
    description: A matrix as JSON, whose jobs each have CodeQL's `language` and `build-mode`.
runs:
  using: node24
  main: index.js
