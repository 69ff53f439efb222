import type { Stack } from '../stack.js';

export const helm: Stack = { id: 'helm', title: 'Helm', languages: [], manifests: [], supports: /(^|\/)Chart\.yaml$/ };
