import { applyDecorators, createParamDecorator, type ExecutionContext, SetMetadata } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';
import type { Response } from 'express';
import { type Actor, type Role, ROLES } from './actor';

export const ACCESS = 'spancheck:access';

export type Access = 'public' | 'any-credential' | readonly Role[];

/** What is known of a request's sender. It is kept in `response.locals`. */
export interface Visitor {
  actor?: Actor;
  /** Present with a browser session. Forms send it back as `_csrf`, scripts as `X-CSRF-Token`. */
  csrfToken?: string;
}

type Decorator = ClassDecorator & MethodDecorator;

function declare(access: Access): Decorator {
  return applyDecorators(SetMetadata(ACCESS, access), ApiExtension('x-roles', access));
}

// A route with none of these, on itself or its controller, is refused to everyone.
export const Public = (): Decorator => declare('public');
export const Roles = (...anyOf: [Role, ...Role[]]): Decorator => declare(anyOf);
export const SignedIn = (): Decorator => declare(ROLES);
/** Also admits an API key with no role, which is what a monitoring system is given. */
export const AnyCredential = (): Decorator => declare('any-credential');

export function visitorOf(response: Response): Visitor {
  return response.locals as Visitor;
}

/** The Actor of the request. It is undefined only on a public route. */
export const CurrentActor = createParamDecorator(
  (_: unknown, context: ExecutionContext) => visitorOf(context.switchToHttp().getResponse<Response>()).actor,
);
