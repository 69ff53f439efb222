/** The files that custom keeps versions in. Reading only these spares `check` a large tree of modules. */
export const VERSIONS_FILE = /^_?(versions?|providers?|terraform|main|backend|config|init|setup|require\w+)\.tf$/;

/** With spaces for whole-line and block comments, so that offsets stay. */
export const withoutComments = (text: string): string =>
  text.replace(/^[ \t]*((#|\/\/).*|\/\*[^]*?(\*\/|(?![^])))/gm, (comment) => comment.replace(/[^\n]/g, ' '));

/** A `module` block, whose first group is its body. `terraform fmt` ends such a block at the start of a line. */
export const MODULE_BLOCK = /^module\s+"[^"\n]*"\s*\{((?:.*\n(?![}\w]))*.*)/gm;

export const attributeOf = (body: string, name: 'source' | 'version'): string | undefined =>
  new RegExp(`(?:^[ \\t]{0,6}|[{,] ?)${name}\\s*=\\s*"([^"\\n]*)"`, 'm').exec(body)?.[1];
