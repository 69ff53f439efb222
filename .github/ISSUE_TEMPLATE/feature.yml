name: Feature or new rule
description: Something that the suite should check or do.
labels: [enhancement]
body:
  - type: textarea
    id: problem
    attributes:
      label: What goes wrong today?
    validations:
      required: true
  - type: textarea
    id: proposal
    attributes:
      label: What should happen?
      description: For a rule, give one case that it should report, and a similar one that it should not.
