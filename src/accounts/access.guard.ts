import { type CanActivate, type ExecutionContext, ForbiddenException, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Request, Response } from 'express';
import { requireCsrfToken } from '../http/csrf';
import { changesNothing } from '../http/request-kind';
import { ACCESS, type Access, visitorOf } from './access';
import { hasRole } from './actor';
import { unknownSender } from './authenticator';

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const access = this.reflector.getAllAndOverride<Access | undefined>(ACCESS, [
      context.getHandler(),
      context.getClass(),
    ]);
    if (access === 'public') return true;
    const request = context.switchToHttp().getRequest<Request>();
    const { actor, csrfToken } = visitorOf(context.switchToHttp().getResponse<Response>());
    if (!actor) throw unknownSender(request);
    if (!access) throw new ForbiddenException('This address is closed to everyone.');
    if (access !== 'any-credential' && !hasRole(actor, ...access)) {
      throw new ForbiddenException(`This needs the ${access.join(' or ')} role.`);
    }
    if (csrfToken && !changesNothing(request)) await requireCsrfToken(request, csrfToken);
    return true;
  }
}
