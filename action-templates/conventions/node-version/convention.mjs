// Sets the Node.js `version` in .nvmrc and .node-version, whichever exist; .nvmrc if neither does.
import governance from '../../../dist/index.js';

await governance.runConvention('node-version');
