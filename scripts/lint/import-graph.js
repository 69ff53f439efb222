// A file is named by its path below src/, such as `features/sync/plan.ts`.

/**
 * Returns a function that says what is wrong with one import, or undefined.
 * @param {Map<string, string[]>} imports Each file to the files that it imports.
 * @param {string[][]} layers Rows of folders, top first.
 */
export function importChecker(imports, layers) {
  const features = new Map();
  for (const [file, imported] of imports) {
    const feature = featureOf(file);
    if (feature) features.set(feature, [...(features.get(feature) ?? []), ...imported.map(featureOf).filter(Boolean)]);
  }
  const rowOf = (file) => layers.findIndex((row) => row.includes(folderOf(file)));

  return (from, to) => {
    const unlisted = [from, to].find((file) => file.includes('/') && rowOf(file) < 0);
    if (unlisted) return `src/${folderOf(unlisted)} is in no layer. List it in eslint.config.js.`;
    if (folderOf(from) !== folderOf(to) && rowOf(to) <= rowOf(from)) {
      return `${folderOf(to)} is not below ${folderOf(from)} in eslint.config.js. Move what both need to a lower layer.`;
    }
    const [user, used] = [featureOf(from), featureOf(to)];
    if (user && used && user !== used) {
      if (to !== `features/${used}/index.ts`) return `Use the feature ${used} only through its index.ts.`;
      const cycle = shortestPath(features, used, user);
      if (cycle) return `These features form a cycle: ${[user, ...cycle].join(' → ')}.`;
    }
    const cycle = shortestPath(imports, to, from);
    return cycle && `These files form a cycle: ${[from, ...cycle].join(' → ')}.`;
  };
}

const folderOf = (file) => file.split('/')[0];
const featureOf = (file) => /^features\/([^/]+)\//.exec(file)?.[1];

function shortestPath(graph, start, end) {
  const paths = new Map([[start, [start]]]);
  for (const [node, path] of paths) {
    if (node === end) return path;
    for (const next of graph.get(node) ?? []) if (!paths.has(next)) paths.set(next, [...path, next]);
  }
  return undefined;
}
