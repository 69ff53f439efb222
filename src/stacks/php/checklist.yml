# What meets each item of src/rules/standards/checklist.yml, whose head explains the fields.

linter:
  tools: [PHPStan, Psalm, PHP_CodeSniffer]
  run: vendor/bin/phpstan analyse
  evidence:
    - file: [phpstan*.neon*, psalm.xml*, '*phpcs.xml*', phpmd.xml*]
    - runs: \b(phpstan|psalm|phpcs|phpmd)\b

formatter:
  tools: [Pint, PHP-CS-Fixer]
  run: vendor/bin/pint --test
  evidence:
    - file: [pint.json, .php-cs-fixer*, .php_cs*, '*phpcs.xml*', .styleci.yml, ecs.php]
    - { file: [composer.json], contains: laravel/pint|php-cs-fixer }

tests:
  tools: [PHPUnit, Pest]
  run: vendor/bin/phpunit
  evidence:
    - tests: true

strict-types:
  tools: [PHPStan at level 6 or above, Psalm]
  run: vendor/bin/phpstan analyse --level 6
  evidence:
    - { file: [phpstan*.neon*], contains: 'level:\s*["'']?([6-9]|10|max)' }
    - { file: [psalm.xml*], contains: 'errorLevel="[1-3]"' }

coverage:
  tools: [Pest's `--min`]
  run: vendor/bin/pest --coverage --min={minimum}
  evidence:
    - runs: --coverage.* --min[= ](\d+(?:\.\d+)?)
    - { file: [composer.json], contains: '--coverage.* --min[= ](\d+(?:\.\d+)?)' }

dependency-audit:
  tools: [composer audit]
  run: composer audit
  evidence:
    - runs: composer audit|security-checker
    - { file: [composer.json], contains: roave/security-advisories }

reproducible-builds:
  tools: [composer.lock]
  run: composer install
  evidence:
    - file: [composer.lock]

complexity:
  tools: [PHPMD]
  evidence:
    - { file: [phpmd.xml*, '*phpcs.xml*', phpstan*.neon*], contains: 'omplexity|codesize' }

import-boundaries:
  tools: [Deptrac]
  run: vendor/bin/deptrac
  evidence:
    - file: [deptrac.*, phparkitect.php]
