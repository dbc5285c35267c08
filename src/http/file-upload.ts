/// <reference types="multer" />
import { randomUUID } from 'node:crypto';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import {
  applyDecorators,
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  PayloadTooLargeException,
  SetMetadata,
  UseInterceptors,
} from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import type { Observable } from 'rxjs';
import { InputError } from '../engine/input-error';
import { inMegabytes } from '../formats/file-limits';
import { Settings } from '../settings/settings';

/** Room for the other fields of a form, beside its file. */
const FORM_BYTES = 64 * 1024;
const LONGEST_NAME = 200;
const MOST_BYTES = 'mostFileBytes';

/** Writes the multipart field `file` to disk as it arrives, and removes it once the request is answered. */
@Injectable()
class FileToDisk implements NestInterceptor {
  constructor(private readonly settings: Settings) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const { dataDir } = this.settings;
    const routeLimit = Reflect.getMetadata(MOST_BYTES, context.getHandler()) as number;
    const maxUploadBytes = Math.min(this.settings.maxUploadBytes, routeLimit);
    const tooLarge = new PayloadTooLargeException(
      `The file is larger than the limit of ${inMegabytes(maxUploadBytes)}.`,
    );
    const http = context.switchToHttp();
    if (Number(http.getRequest<Request>().get('Content-Length')) > maxUploadBytes + FORM_BYTES)
      throw tooLarge;
    const dest = join(dataDir, 'arriving', randomUUID());
    await mkdir(dest, { recursive: true, mode: 0o700 });
    http
      .getResponse<Response>()
      .once('close', () => void rm(dest, { recursive: true, force: true }).catch(() => undefined));
    const limits = { fileSize: maxUploadBytes, files: 1, fields: 100, fieldSize: FORM_BYTES };
    const Multer = FileInterceptor('file', { dest, limits, defParamCharset: 'utf8' });
    try {
      return await new Multer().intercept(context, next);
    } catch (error) {
      throw error instanceof PayloadTooLargeException ? tooLarge : error;
    }
  }
}

/** For a route that takes one large file. Pass its `@UploadedFile()` to `receivedFile`. */
export function TakesFile(otherFields: object = {}, mostBytes = Infinity): MethodDecorator {
  const schema = {
    type: 'object',
    required: ['file'],
    properties: { ...otherFields, file: { type: 'string', format: 'binary' } },
  };
  return applyDecorators(
    SetMetadata(MOST_BYTES, mostBytes),
    UseInterceptors(FileToDisk),
    ApiConsumes('multipart/form-data'),
    ApiBody({ schema }),
  );
}

export function receivedFile(file: Express.Multer.File | undefined): { path: string; name: string } {
  if (!file) throw new InputError({ field: 'file', message: 'Choose a file.' });
  return {
    path: file.path,
    name: file.originalname.replace(/\p{Cc}/gu, '').slice(-LONGEST_NAME) || 'upload',
  };
}
