import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const FOLDER = 'src/report/dashboard';

/** Bundles the dashboard's browser code into a module of two strings, which the report inlines. */
export async function writeDashboardPage(): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [`${FOLDER}/browser/main.ts`, `${FOLDER}/browser/main.css`],
    outdir: 'unused',
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
  });
  const [script, style] = ['.js', '.css'].map((end) => outputFiles.find(({ path }) => path.endsWith(end))?.text);
  writeFileSync(`${FOLDER}/page.generated.js`, `export default ${JSON.stringify({ script, style })};\n`);
}
