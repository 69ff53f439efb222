import { checkCommand } from '../check-command.js';

export const command = checkCommand('conventions check', ['conventions']);
