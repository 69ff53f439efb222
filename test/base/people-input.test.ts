import { expect, test } from '@jest/globals';
import { parseWho } from '../../src/base/people-input.js';

const [A, B] = ['a@example.com', 'b@example.com'];

test.each([
  [[`Given Family <${A}>`], [A]],
  [[`"Family, Given" <${A}>, dev-1; 'Family, Other' <${B}>`], [A, 'dev-1', B]],
  [[`“Family, Given” <mailto:${A}>\nDév O'Family (contractor) <${B}> (until May)`], [A, B]],
  [[`"Given \\"G\\" Family" <${A}> Other Family <${B}> dev-1`], [A, B, 'dev-1']],
  [[`guest, Given Family <${A}>, @Guest2, Other <${B}>`], ['guest', A, '@Guest2', B]],
  [[`${A} (Given Family), Other Family [mailto:${B}], Third Family (@dev-3)`], [A, B, '@dev-3']],
  [[JSON.stringify([`"Family, Given" <${A}>`, 'dev-1'])], [A, 'dev-1']],
  [
    [JSON.stringify(`Given Family <${A}>`), `${A} <${A}>`, `dev-1, <${B}>`],
    [A, 'dev-1', B],
  ],
  [
    ['dev-1 @dev-2,DEV-2', '"dev-3, dev-4"', A],
    ['dev-1', 'DEV-2', 'dev-3', 'dev-4', A],
  ],
])('%j names %j', (texts, people) => expect(parseWho(texts)).toEqual(people));

test.each([
  [[`Family, Given <${A}>`]],
  [[`family, given <${A}>`]],
  [['Given', 'Family', `<${A}>`]],
  [[`dev-1 Given Family <${A}>`]],
  [[`${B} <${A}>`]],
  [[`Given Family <${A}`]],
  [[`"Family, Given <${A}>`]],
  [['Given Family <dev-1>']],
  [['Given Family (dev-1)']],
  [['"Given Family"']],
  [['"Family, Given"']],
])('%j is refused, as a name could be taken for a login', (texts) => {
  expect(() => parseWho(texts)).toThrow('It is not clear whom this names');
});
