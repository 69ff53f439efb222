/** A validator that `npm run generate` compiles from the schema of the same name. */
declare module '*.generated.cjs' {
  const validate: import('./schema.js').Validator;
  export default validate;
}
