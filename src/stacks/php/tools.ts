import type { StackTools } from '../tool-table.js';

export const tools: StackTools = {
  launchers: [/^php( -d ?\S+)* (?!-)/, /^composer exec( -\S+)* /],
  purposes: {
    install: /^composer( -\S+)* (install|i|update(?!.*--prefer-lowest))\b/,
    tool: /^composer (global|self-update|config)\b/,
    repin: /^composer .*--prefer-lowest/,
    prepare: /^(artisan (?!test|dusk)|console (doctrine|cache|assets):)/,
    lint: /^(phpcs|php-cs-fixer|pint|parallel-lint|phpmd|rector|ecs|twig-cs-fixer|composer (validate|normalize)|console lint:|php -l)/,
    types: /^(phpstan|psalm|phan)\b/,
    tests: /^((simple-)?phpunit|pest|paratest|codecept run|phpspec|artisan test)\b/,
    e2e: /^(behat|artisan dusk)\b/,
    security: /^composer audit\b/,
  },
  actions: {
    'shivammathur/setup-php': ({ tools: list = '' }) =>
      list.split(/[\s,]+/).flatMap((name) => {
        const [tool = '', version] = name.split(':');
        const found = PACKAGES.get(tool);
        return found ? [`composer global require ${found}${version ? `:${version}` : ''}`] : [];
      }),
    'ramsey/composer-install': ({ 'dependency-versions': versions = 'locked', 'composer-options': options }) => [
      composer(
        versions === 'locked' ? 'install' : versions === 'lowest' ? 'update --prefer-lowest' : 'update',
        options,
      ),
    ],
    'php-actions/composer': ({ command = 'install', args }) => [composer(command, args)],
  },
};

const composer = (command: string, options = ''): string => `composer ${command} --no-interaction ${options}`.trim();

const PACKAGES = new Map([
  ['phpcs', 'squizlabs/php_codesniffer'],
  ['php-cs-fixer', 'friendsofphp/php-cs-fixer'],
  ['phpstan', 'phpstan/phpstan'],
  ['psalm', 'vimeo/psalm'],
  ['pint', 'laravel/pint'],
  ['phpunit', 'phpunit/phpunit'],
  ['parallel-lint', 'php-parallel-lint/php-parallel-lint'],
  ['cs2pr', 'staabm/annotate-pull-request-from-checkstyle'],
]);
