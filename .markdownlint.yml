# `governance hygiene` and markdownlint both read this. Style only warns.
default: warning

# These render wrongly.
no-reversed-links: error
no-empty-links: error
table-column-count: error

# These are the formatter's job, or usual on GitHub.
line-length: false
table-column-style: false
no-inline-html: false
no-bare-urls: false
first-line-heading: false
no-duplicate-heading:
  severity: warning
  siblings_only: true
