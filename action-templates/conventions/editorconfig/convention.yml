# Gives a repository without an .editorconfig a start. It is the repository's own from then on.
files:
  - { src: editorconfig, dest: .editorconfig, mode: seed }
