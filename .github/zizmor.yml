# For .ci/lint-workflows, which runs the pedantic persona.
rules:
  unpinned-uses:
    config:
      policies:
        # Callers follow the major tag of their organization's own copy: that is how a change reaches them all.
        org/governance/*: ref-pin
        '*': hash-pin
  unpinned-images:
    ignore:
      # The images are those that the calling repository names for its tests.
      - qa.yml
  obfuscation:
    ignore:
      # Each job looks its machine up in the plan, by the name in its matrix.
      - qa.yml
  self-repository:
    ignore:
      # GitHub Enterprise Server has no `$/`, and `init --absolute-refs` would turn it into a tag. These must run the
      # commit at hand, which has no tag yet.
      - ci.yml
      - release.yml
      - smoke.yml
      # The installers must be local actions, which GitHub checks against an allow-list only when they run.
      - publish.yml
      - qa.yml
  github-app:
    ignore:
      # It tries the App with whatever permissions it was given, on one repository.
      - smoke.yml
  excessive-permissions:
    ignore:
      # Its job `report` takes the caller's permissions, which a list at the top would replace.
      - health-audit-org.yml
  concurrency-limits:
    ignore:
      # It is started by hand, and changes nothing.
      - smoke.yml
      # A run that waits is dropped for a later one, and each run is somebody's request.
      - access-change.yml
  # A job's id is the name of its check, which rulesets require. A `name` would change that.
  anonymous-definition:
    disable: true
  # docs/guides/tokens.md lists the permissions in one place.
  undocumented-permissions:
    disable: true
