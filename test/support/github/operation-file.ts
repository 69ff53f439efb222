import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const OPENAPI_FOLDER = fileURLToPath(new URL('openapi', import.meta.url));

export function fileOfRoute(route: string): string {
  const [method = '', path = ''] = route.split(' ');
  return join(
    OPENAPI_FOLDER,
    `${path.slice(1).replaceAll('/', '.').replace(/[{}]/g, '')}.${method.toLowerCase()}.json`,
  );
}
