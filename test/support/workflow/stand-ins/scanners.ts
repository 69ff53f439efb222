import { TestFolder } from '../../repository.js';

/** The actions with which security.yml scans. */
export const SCANNERS = [
  ...['init', 'analyze', 'upload-sarif'].map((name) => `github/codeql-action/${name}`),
  ...['trufflesecurity/trufflehog', 'actions/dependency-review-action'],
];

/** `go install` leaves a Gitleaks that prints the commits that it is given, and takes the subject "Leak" for a secret. */
export const standInGo = () =>
  new TestFolder().write({
    go: { executable: '#!/bin/sh\nmkdir "$GOBIN" && cp "${0%/*}/scanner" "$GOBIN/gitleaks"\n' },
    scanner: {
      executable: `#!/bin/sh
for flag; do case $flag in --log-opts=*) range=\${flag#*=} ;; --report-path=*) echo {} >"\${flag#*=}" ;; esac; done
git log --format='read %s' $range
! git log --format=%s $range | grep -qx Leak
`,
    },
  });
