import { spawnServer } from '../../support/spawn-server';
import { createStorage } from '../../support/test-storage';
import { functionOf, type Interface, type Member, objectOf, type Shape } from './shape';

type Content = Record<string, { schema?: Shape }>;

interface Operation {
  'x-roles'?: string | string[];
  parameters?: { name: string; in: string; required?: boolean; schema?: Shape }[];
  requestBody?: { required?: boolean; content: Content };
  responses: Record<string, { content?: Content }>;
}

export interface ApiDocument {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Shape> };
}

export async function servedApiDocument(): Promise<ApiDocument> {
  const storage = await createStorage('sqlite');
  try {
    const server = await spawnServer(storage, { SPANCHECK_EXAMPLES: 'false' });
    try {
      return (await server.api().get('/api/openapi.json').expect(200)).body;
    } finally {
      await server.stop();
    }
  } finally {
    await storage.remove();
  }
}

const byMediaType = (content: Content = {}): Shape =>
  objectOf(Object.entries(content).map(([type, { schema = {} }]) => [type, schema]));

function callers(roles: Operation['x-roles'] = []): string[] {
  const signedIn = ['clerk', 'engineer', 'administrator', 'any-credential'];
  if (roles === 'public') return [...signedIn, 'public'];
  return roles === 'any-credential' ? signedIn : [roles].flat();
}

function shapeOf({ 'x-roles': roles, parameters = [], requestBody, responses }: Operation): Shape {
  const inputs = parameters.map(({ name, in: place, required, schema = {} }): Member => [
    `${place} ${name}`,
    schema,
    required,
  ]);
  if (requestBody) inputs.push(['body', byMediaType(requestBody.content), requestBody.required]);
  inputs.push(['caller', { type: 'string', enum: callers(roles) }]);
  const outputs = Object.entries(responses).map(([status, { content }]): Member => [
    status,
    byMediaType(content),
  ]);
  return functionOf(inputs, objectOf(outputs));
}

export function routesOf({ paths, components }: ApiDocument): Interface {
  const offers = Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, operation]) => [
      `${method.toUpperCase()} ${path}`,
      shapeOf(operation),
    ]),
  );
  return { offers: Object.fromEntries(offers), definitions: components.schemas };
}
