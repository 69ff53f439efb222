// How what `fix` derived is told from the repository's own settings.

export const REGION = 'governance conventions';

/** The message of a naming rule, for a file that takes no region. */
export const NAMING_MESSAGE = /(?:Name \w+ in|Start the name of a boolean with) [\w\s,]+ \([^()]+ rule \d+\)\./;
