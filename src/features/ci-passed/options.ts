import { option, type OptionValues } from '../../base/options.js';
import type { runGate } from './gate.js';
import { GATE_MODES } from './verdict.js';
import { DEFAULT_PATIENCE } from './wait.js';

const { timeoutSeconds, startTimeoutSeconds, intervalSeconds } = DEFAULT_PATIENCE;

export const GATE_OPTIONS = {
  mode: option.choice(GATE_MODES, "`needs` judges `jobs`, and `checks` waits for the commit's check runs and statuses"),
  jobs: option.text('JSON|FILE|-', 'The value of `toJSON(needs)`, which mode `needs` requires'),
  'allowed-failures': option.list('NAMES', 'Names or patterns of what may fail, be cancelled or be skipped'),
  'allowed-skips': option.list('NAMES', 'Names or patterns of what may be skipped'),
};

export const WAIT_OPTIONS = {
  include: option.list('NAMES', 'Count only these checks or workflows'),
  ignore: option.list('NAMES', 'Leave these checks or workflows out'),
  'timeout-seconds': option.integer('N', 'How long to wait; 0 polls once', { default: timeoutSeconds }),
  'start-timeout-seconds': option.integer('N', 'How long to wait for a first check', { default: startTimeoutSeconds }),
  'interval-seconds': option.integer('N', 'The time between two polls', { minimum: 1, default: intervalSeconds }),
  'allow-no-checks': option.flag('Pass when no check appears'),
};

export const gateTermsOf = (
  options: OptionValues<typeof GATE_OPTIONS & typeof WAIT_OPTIONS>,
): Pick<Parameters<typeof runGate>[0], 'selection' | 'patience'> => ({
  selection: {
    include: options.include,
    ignore: options.ignore,
    allowedFailures: options['allowed-failures'],
    allowedSkips: options['allowed-skips'],
  },
  patience: {
    timeoutSeconds: options['timeout-seconds'],
    startTimeoutSeconds: options['start-timeout-seconds'],
    intervalSeconds: options['interval-seconds'],
    allowNoChecks: options['allow-no-checks'],
  },
});
