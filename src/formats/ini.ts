/** One section of an INI file, from its name to the next section. */
export const iniSection = (text: string, name: string): string | undefined =>
  text.split(/^\[/m).find((part) => part.startsWith(`${name}]`));
