const NOTICE = /@generated|do not edit|auto-?generated|webpackBootstrap/i;

/** The file starts with a notice that a tool wrote it. */
export const saysItIsGenerated = (text: string): boolean => NOTICE.test(text.slice(0, 500));
