import { meets, type RangeRules } from '../versions.js';

/** As the Enforcer plug-in reads them: `[17,22)`, `[11,12),[17,)`, `[21]`, and `17` for that or later. */
export const mavenRanges: RangeRules = (written) => {
  const range = written.replace(/\s|(?<![\d.])1\.(?=[5-9])/g, '');
  const intervals = [
    ...(/^\d/.test(range) ? `[${range},)` : range).matchAll(/([[(])([^,\])]*)(?:,([^\])]*))?([\])])/g),
  ];
  if (intervals.length === 0) return undefined;
  return (release) =>
    intervals.some(
      ([, open, low = '', high = low, close]) =>
        (low === '' || meets(release, open === '[' ? '>=' : '>', low)) &&
        (high === '' || meets(release, close === ']' ? '<=' : '<', high)),
    );
};
