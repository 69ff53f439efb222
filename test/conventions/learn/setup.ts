/** `amount` files from one pattern, in whose path `N` stands for a number. */
export const many = (amount: number, path: string, text = '') =>
  Object.fromEntries(Array.from({ length: amount }, (_, index) => [path.replace('N', String(index)), text]));
