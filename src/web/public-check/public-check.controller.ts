import {
  Controller,
  Get,
  NotFoundException,
  Param,
  Post,
  Res,
  UploadedFile,
  UseInterceptors,
} from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { Public } from '../../accounts/access';
import { LETTER_UPLOAD } from '../../decisions/api/public.controller';
import { PublicStatusService } from '../../decisions/public-status.service';
import { InputError } from '../../engine/input-error';
import { Pages } from '../pages/pages';

const TEMPLATE = 'public-check/check';

@ApiExcludeController()
@Public()
@Controller('check')
export class PublicCheckController {
  constructor(
    private readonly pages: Pages,
    private readonly permits: PublicStatusService,
  ) {}

  @Get()
  askForLetter(@Res() response: Response): void {
    this.pages.send(response, TEMPLATE);
  }

  @Get(':token')
  async status(@Param('token') token: string, @Res() response: Response): Promise<void> {
    try {
      this.pages.send(response, TEMPLATE, { permit: await this.permits.status(token) });
    } catch (error) {
      if (!(error instanceof NotFoundException)) throw error;
      this.pages.send(response, TEMPLATE, { unknown: true }, 404);
    }
  }

  @Post()
  @UseInterceptors(FileInterceptor('letter', LETTER_UPLOAD))
  checkLetter(
    @UploadedFile() file: { buffer: Buffer } | undefined,
    @Res() response: Response,
  ): Promise<void> {
    return this.pages.submit(response, { template: TEMPLATE, values: {} }, async () => {
      if (!file) throw new InputError({ field: 'letter', message: 'Choose the PDF file of a letter.' });
      const letter = await this.permits.checkLetter(file.buffer);
      this.pages.send(response, TEMPLATE, { letter, permit: letter.valid ? letter.permit : null });
    });
  }
}
