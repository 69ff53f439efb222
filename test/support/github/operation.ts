import { existsSync, readFileSync } from 'node:fs';
import { Ajv, type ValidateFunction } from 'ajv';
import addFormats from 'ajv-formats';
import { getOrCreate, lazy } from '../../../src/base/collections.js';
import { Violation } from './area.js';
import { complete } from './complete.js';
import { fileOfRoute } from './operation-file.js';

type Schema = Record<string, any>;

function createAjv(options: object): Ajv {
  const ajv = new Ajv({
    strict: false,
    logger: false,
    validateSchema: false,
    inlineRefs: false,
    code: { optimize: false },
    ...options,
  });
  return addFormats(ajv);
}

const forBodies = lazy(() => createAjv({}));
const forParameters = lazy(() => createAjv({ coerceTypes: 'array', useDefaults: true }));
const operations = new Map<string, Operation>();

export const operationOf = (route: string) => getOrCreate(operations, route, () => new Operation(route));

/** Holds one route's requests and responses to the OpenAPI description. */
class Operation {
  private readonly spec: Schema;
  private readonly validators = new Map<string, ValidateFunction>();

  constructor(private readonly route: string) {
    const file = fileOfRoute(route);
    if (!existsSync(file)) throw new Violation(`${route} has no description yet. Run scripts/extract-openapi.ts.`);
    this.spec = JSON.parse(readFileSync(file, 'utf8'));
  }

  /** Whether a path parameter may hold slashes. */
  spansSegments(name: string): boolean {
    return this.spec.parameters.some((parameter: Schema) => parameter.name === name && parameter['x-multi-segment']);
  }

  readParameters(given: Record<string, string>): Record<string, any> {
    const parameters: Schema[] = this.spec.parameters;
    // A parameter arrives as text, which may be coerced to each of its alternatives.
    const loosened = ({ oneOf, ...rest }: Schema) => (oneOf ? { ...rest, anyOf: oneOf } : rest);
    const schema = {
      type: 'object',
      properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, loosened(schema)])),
      required: parameters.filter(({ required }) => required).map(({ name }) => name),
      additionalProperties: false,
    };
    const values = { ...given };
    this.check('parameters', schema, values, forParameters());
    return values;
  }

  checkBody(body: unknown) {
    const { required, content } = this.spec.requestBody ?? {};
    if (body === undefined && !required) return;
    const schema = content?.['application/json']?.schema;
    if (!schema) throw new Violation(`${this.route} takes no JSON body.`);
    // GitHub ignores a misspelt key, which is the reason to catch it here.
    this.check('request body', schema.properties ? { additionalProperties: false, ...schema } : schema, body);
  }

  get successStatus() {
    return Number(Object.keys(this.spec.responses)[0]);
  }

  completeResponse(status: number, body: unknown) {
    const response = this.spec.responses[status];
    if (!response) throw new Violation(`${this.route} never answers ${status}.`);
    const schema = response.content?.['application/json']?.schema;
    if (!schema && body !== undefined) throw new Violation(`${this.route} has no body with status ${status}.`);
    if (!schema) return undefined;
    const completed = complete(body, schema, this.spec.$defs);
    this.check(`response ${status}`, schema, completed);
    return completed;
  }

  private check(part: string, schema: Schema, value: unknown, ajv = forBodies()) {
    const validate = getOrCreate(this.validators, part, () => ajv.compile({ ...schema, $defs: this.spec.$defs }));
    if (validate(value)) return;
    const problems = (validate.errors ?? []).map(
      ({ instancePath, message, params }) => `${instancePath} ${message} ${JSON.stringify(params)}`,
    );
    throw new Violation(`${this.route}: invalid ${part}: ${problems.slice(0, 5).join('; ')}`);
  }
}
