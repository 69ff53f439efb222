// Generated from src/actions/ by `npm run docs`. Do not edit.
import governance from '../../dist/index.js';

await governance.runAction('conventions-check');
