// Has git store text with LF, and converts the files that were committed with CRLF.
import governance from '../../../dist/index.js';

await governance.runConvention('line-endings');
