import { readdirSync } from 'node:fs';

/**
 * Runs every `*.cases.ts` below a test file's folder as part of that file. Jest loads the product anew for each test
 * file, which here would take longer than the tests. Pick among them with `-t`.
 */
export async function importCases(testFile: string) {
  const names = readdirSync(new URL('.', testFile), { recursive: true, encoding: 'utf8' });
  for (const name of names.filter((each) => each.endsWith('.cases.ts')).sort())
    await import(new URL(name, testFile).href);
}
