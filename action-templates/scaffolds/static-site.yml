# Each key is a path, and its value the file. {{name}} and {{module}} are filled in.
README.md: |
  # {{name}}

  Say here what this site is for.

  ## Usage

  ```sh
  python3 -m http.server
  ```
.gitignore: |
  .DS_Store
  _site/
  .env
index.html: |
  <!doctype html>
  <html lang="en">
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{{name}}</title>
      <link rel="stylesheet" href="assets/style.css" />
      <script type="module" src="assets/main.js"></script>
    </head>
    <body>
      <h1>{{name}}</h1>
    </body>
  </html>
assets/style.css: |
  body {
    margin: 2rem auto;
    max-width: 40rem;
    font-family: system-ui, sans-serif;
  }
assets/main.js: |
  document.documentElement.classList.add('js');
test/links.sh: |
  #!/bin/sh
  # Fails if the home page names a file of the site that does not exist.
  set -eu
  cd "$(dirname "$0")/.."

  grep -oE '(href|src)="[^":#?]+["#?]' index.html | sed -E 's/^[a-z]+="//; s/.$//' | while read -r path; do
    case $path in //*) continue ;; esac
    [ -e "./$path" ] || {
      echo "index.html names $path, which does not exist." >&2
      exit 1
    }
  done
.github/governance.yml: |
  version: 1
  qa:
    gates:
      tests:
        run: sh test/links.sh
