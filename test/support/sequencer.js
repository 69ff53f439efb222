import { readFileSync } from 'node:fs';
import Sequencer from '@jest/test-sequencer';

/** Without the times of an earlier run, Jest starts with the largest files. Those that wait most run longest. */
export default class LongestFirst extends Sequencer {
  sort(tests) {
    const weightOf = ({ path }) => readFileSync(path, 'utf8').split('await ').length;
    return tests.toSorted((a, b) => weightOf(b) - weightOf(a));
  }
}
