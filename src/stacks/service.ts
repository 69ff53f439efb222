import { type Schema, shape, type TypeOf } from '../formats/schema.js';

const scalar: Schema<string | number | boolean> = { type: ['string', 'number', 'boolean'] };
const port: Schema<string | number> = { type: ['string', 'number'] };

export const variables = (description: string): Schema<Record<string, string | number | boolean>> =>
  shape.record(scalar, description);

/** A container that tests need, in GitHub's syntax. */
export const SERVICE_SCHEMA = shape.object(
  {
    image: shape.text('The image to run.'),
    env: variables('Variables for the container.'),
    ports: shape.list(port, 'Ports to publish, each as `HOST:CONTAINER`.'),
    volumes: shape.texts('Volumes to mount, each as `SOURCE:DESTINATION`.'),
    options: shape.text('Options of `docker create`, such as a health check.'),
  },
  { required: ['image'] },
);

export type Service = TypeOf<typeof SERVICE_SCHEMA>;
