# What nearly every repository wants, as one commit.
commit:
  message: 'chore: adopt the baseline editor and git settings'
conventions:
  - path: ../editorconfig
  - path: ../ignore-local-files
  - path: ../line-endings
