/** A validator that `npm run generate` compiles from the schema of the same name. */
declare module '*.generated.cjs' {
  const validate: import('./schema.js').Validator;
  export default validate;
}

/** The dashboard's browser code, which `npm run generate` bundles. */
declare module '*/page.generated.js' {
  const page: { script: string; style: string };
  export default page;
}
