/** The part of JSON Schema that OpenAPI uses, and functions. Routes, exports and commands are all put in this form. */
export interface Shape {
  $ref?: string;
  type?: string;
  nullable?: boolean;
  enum?: unknown[];
  properties?: Record<string, Shape>;
  required?: string[];
  items?: Shape;
  oneOf?: Shape[];
  allOf?: Shape[];
  minimum?: number;
  maximum?: number;
  minLength?: number;
  maxLength?: number;
  minItems?: number;
  maxItems?: number;
  default?: unknown;
  takes?: Shape;
  gives?: Shape;
}

/** What a program can use, by name. A `$ref` ends in the name of a definition. */
export interface Interface {
  offers: Record<string, Shape>;
  definitions?: Record<string, Shape>;
}

export type Member = [name: string, shape: Shape, required?: boolean];

export function objectOf(members: Member[]): Shape {
  return {
    type: 'object',
    properties: Object.fromEntries(members.map(([name, shape]) => [name, shape])),
    required: members.filter(([, , required]) => required).map(([name]) => name),
  };
}

export function functionOf(parameters: Member[], gives?: Shape): Shape {
  return { type: 'function', takes: objectOf(parameters), gives };
}
