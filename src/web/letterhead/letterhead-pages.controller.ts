import { Body, Controller, Get, Post, Res, UploadedFile, UseInterceptors } from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { validateInput } from '../../http/validation';
import { KeyStore } from '../../letters/keys/key-store';
import { SaveLetterheadDto } from '../../letters/letterhead/letterhead.dto';
import { LetterheadService, type StoredLetterhead } from '../../letters/letterhead/letterhead.service';
import { LOGO_LIMITS, logoType } from '../../letters/letterhead/logo';
import { Form, type FormValues, textOf } from '../pages/form';
import { Pages } from '../pages/pages';

const TEMPLATE = 'letterhead/edit';
const TEXT_FIELDS = ['agencyName', 'address', 'contact', 'signatoryTitle'];
/** Well above the logo's own limit, so that a photograph gets the form back with a message. */
const MOST_UPLOAD_BYTES = 20 * 1024 * 1024;

function changeOf(values: FormValues, upload?: Buffer): SaveLetterheadDto {
  return validateInput(SaveLetterheadDto, {
    ...Object.fromEntries(TEXT_FIELDS.map((name) => [name, textOf(values, name)])),
    version: Number(textOf(values, 'version')),
    // One byte past the limit is enough to be refused for its size.
    logo:
      upload?.toString('base64', 0, LOGO_LIMITS.bytes + 1) ??
      (textOf(values, 'removeLogo') ? null : undefined),
  });
}

@ApiExcludeController()
@Roles('administrator')
@Controller('admin/letterhead')
export class LetterheadPagesController {
  constructor(
    private readonly pages: Pages,
    private readonly letterheads: LetterheadService,
    private readonly keys: KeyStore,
  ) {}

  @Get()
  async show(@Res() response: Response): Promise<void> {
    const { logo, ...values } = await this.letterheads.current();
    this.pages.send(response, TEMPLATE, { ...this.contextOf({ ...values, logo }), form: new Form(values) });
  }

  @Post()
  @UseInterceptors(FileInterceptor('logo', { limits: { fileSize: MOST_UPLOAD_BYTES, files: 1, fields: 10 } }))
  save(
    @Body() values: FormValues,
    @UploadedFile() file: { buffer: Buffer } | undefined,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const context = async (): Promise<object> => this.contextOf(await this.letterheads.current());
    return this.pages.submit(response, { template: TEMPLATE, values, context }, async () => {
      await this.letterheads.save(changeOf(values, file?.buffer), actor);
      this.pages.redirect(response, '/admin/letterhead', 'Saved. New letters will carry this letterhead.');
    });
  }

  private contextOf(letterhead: StoredLetterhead): object {
    const { logo } = letterhead;
    const { certificate } = this.keys;
    return {
      letterhead,
      logoUrl: logo && `data:${logoType(logo)};base64,${Buffer.from(logo).toString('base64')}`,
      logoLimits: LOGO_LIMITS,
      certificate: { ...certificate, expiresAt: certificate.expiresAt.toISOString() },
    };
  }
}
