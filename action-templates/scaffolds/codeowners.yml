# Each key is a choice of --codeowners, and its value the file. {{owners}} is filled in.
solo: |
  * {{owners}}
team: |
  # The last line that matches decides.
  * {{owners}}

  # Keep this last: it guards the workflows and this file.
  /.github/ {{owners}}
monorepo: |
  # The last line that matches decides.
  * {{owners}}

  # Give each app and package its own line as teams take them on.
  /apps/ {{owners}}
  /packages/ {{owners}}

  # Keep this last: it guards the workflows and this file.
  /.github/ {{owners}}
