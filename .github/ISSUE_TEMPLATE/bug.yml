name: Bug or false alarm
description: A command failed, or a rule reported something that is fine.
labels: [bug]
body:
  - type: textarea
    id: happened
    attributes:
      label: What happened, and what did you expect?
      description: Paste the command or the workflow step, with its output. Leave out tokens and private names.
    validations:
      required: true
  - type: textarea
    id: files
    attributes:
      label: The smallest set of files that shows it
      description: Include .github/governance.yml, if there is one.
  - type: input
    id: version
    attributes:
      label: Version
      description: From `governance --version`, or the tag that the workflow calls.
    validations:
      required: true
