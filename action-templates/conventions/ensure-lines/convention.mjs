// Adds the `lines` that `file` lacks at its end, and creates the file if need be.
import governance from '../../../dist/index.js';

await governance.runConvention('ensure-lines');
