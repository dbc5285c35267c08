import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { packageVersion } from '../package-root';
import { API_PATH } from './request-kind';

const TEXT = { type: 'string' };

const PROBLEM = {
  type: 'object',
  description: 'RFC 9457 problem details.',
  required: ['type', 'title', 'status', 'detail'],
  properties: {
    type: TEXT,
    title: TEXT,
    status: { type: 'integer' },
    detail: TEXT,
    errors: {
      type: 'array',
      items: {
        type: 'object',
        required: ['message'],
        properties: { message: TEXT, field: TEXT, file: TEXT, row: { type: 'integer' }, column: TEXT },
      },
    },
  },
};

const FAILURE = {
  description: 'The request was refused, or failed.',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
};

interface Operation {
  'x-roles'?: unknown;
  security?: unknown[];
  responses: Record<string, unknown>;
}

export function describeApi(app: INestApplication): OpenAPIObject {
  const version = packageVersion();
  const outline = new DocumentBuilder()
    .setTitle('Spancheck')
    .setDescription(
      "Bridge permit and posting decisions. Numbers are in kip, ft and kip-ft unless a field's name says otherwise. `x-roles` lists the roles that may call an operation.",
    )
    .setVersion(version)
    .addSecurity('bearer', { type: 'http', scheme: 'bearer', description: 'An API key.' })
    .addSecurity('apiKey', { type: 'apiKey', in: 'header', name: 'X-API-Key' })
    .addSecurityRequirements('bearer')
    .addSecurityRequirements('apiKey')
    .build();
  const document = SwaggerModule.createDocument(app, outline);
  const paths = Object.fromEntries(Object.entries(document.paths).filter(([path]) => API_PATH.test(path)));
  for (const operation of Object.values(paths).flatMap((path) => Object.values(path) as Operation[])) {
    operation.responses.default = FAILURE;
    if (operation['x-roles'] === 'public') operation.security = [];
  }
  const schemas = { ...document.components?.schemas, Problem: PROBLEM };
  return { ...document, paths, components: { ...document.components, schemas } };
}
