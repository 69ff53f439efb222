name: Bug report
description: Something does not work as it should.
body:
  - type: markdown
    attributes:
      value: Report a vulnerability in private, never here. Leave passwords and tokens out of what you paste.
  - type: textarea
    id: problem
    attributes:
      label: What happened, and what did you expect?
    validations:
      required: true
  - type: textarea
    id: steps
    attributes:
      label: How can we see it?
      description: The fewest steps that show the problem.
    validations:
      required: true
  - type: input
    id: version
    attributes:
      label: Version or commit
