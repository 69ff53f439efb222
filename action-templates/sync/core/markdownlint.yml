# `governance hygiene`, markdownlint and editors read this. It starts as what `hygiene` checks without a file.
# Set `default` to `warning` or `error` for the rules of style too.
default: false

# These render wrongly. Set them to `error` to fail on them.
no-reversed-links: warning
no-empty-links: warning
table-column-count: warning

# Once `default` is on, these stay off: they are the formatter's job, or usual on GitHub.
line-length: false
table-column-style: false
no-inline-html: false
no-bare-urls: false
first-line-heading: false
