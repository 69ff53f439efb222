# Keeps one machine's files out of git.
conventions:
  - path: ../ensure-lines
    settings:
      file: .gitignore
      lines: [.env, .env.local, .DS_Store, Thumbs.db, '*.swp']
