name: Feature request
description: Suggest something new, or a better way.
body:
  - type: textarea
    id: need
    attributes:
      label: What are you trying to do?
      description: Say what stands in your way today.
    validations:
      required: true
  - type: textarea
    id: proposal
    attributes:
      label: What would help?
