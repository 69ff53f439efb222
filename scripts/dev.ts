// npm run dev -- COMMAND: the CLI from source, with no bundle.
import { runCli } from '../src/cli/main.js';

const suiteRoot = process.cwd();
// npm runs a script in the package's folder, wherever it was called.
process.chdir(process.env.INIT_CWD ?? suiteRoot);
process.exitCode = await runCli(process.argv.slice(2), suiteRoot);
