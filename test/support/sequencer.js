import { readFileSync } from 'node:fs';
import Sequencer from '@jest/test-sequencer';

/** Jest starts with the largest files, but a file that only gathers cases is tiny and runs longest. */
export default class LongestFirst extends Sequencer {
  sort(tests) {
    const weightOf = ({ path }) => {
      const text = readFileSync(path, 'utf8');
      return text.includes('importCases') ? Infinity : text.split('await ').length;
    };
    return tests.toSorted((a, b) => weightOf(b) - weightOf(a) || 0);
  }
}
