type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number | boolean | undefined>;

/** The only way that content reaches the page: strings become text nodes, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) node.setAttribute(name, String(value));
  node.append(...children.filter((child) => child !== false && child !== undefined));
  return node;
}

/** The content security policy forbids `style` attributes, but not this. */
export function styled<Styled extends HTMLElement>(node: Styled, properties: Record<string, string | number>): Styled {
  for (const [name, value] of Object.entries(properties)) node.style.setProperty(name, String(value));
  return node;
}

/** Text whose `backticked` parts are set as code. */
export const proseNodes = (text: string): Child[] =>
  text.split(/`([^`\n]+)`/).map((part, index) => (index % 2 === 1 ? element('code', {}, part) : part));

export const number = (value: number): string => value.toLocaleString('en');

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));
