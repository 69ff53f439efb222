import { checkCommand } from '../check-command.js';

export const command = checkCommand('check', ['health', 'conventions']);
