import governance from '../../dist/index.js';

await governance.runAction('qa');
