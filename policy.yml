# yaml-language-server: $schema=schema/policy.schema.json
#
# The organization's policy. It applies to every repository that runs this copy of the suite,
# before that repository's own .github/governance.yml. See docs/guides/policy.md.
#
# profile: standard
#
# rules:
#   workflows/pinned-actions: { level: error, trustedOwners: [acme] }
#
# # No repository can lower, waive, baseline or ignore these.
# locked:
#   - artifacts/committed
#
# # Audits show where repositories differ, and repairs change them. See docs/guides/settings.md.
# health:
#   settings: { delete_branch_on_merge: true, vulnerability_alerts: true }
