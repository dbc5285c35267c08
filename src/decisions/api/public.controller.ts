import {
  Controller,
  Get,
  Header,
  HttpCode,
  Param,
  Post,
  UploadedFile,
  UseInterceptors,
} from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { ApiBody, ApiConsumes, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Public } from '../../accounts/access';
import { InputError } from '../../engine/input-error';
import type { LetterCheck, PublicStatus } from '../decision-types';
import { PublicStatusService } from '../public-status.service';
import { PermitStatus } from './decision.schema';

export const LETTER_UPLOAD = { limits: { fileSize: 20 * 1024 * 1024, files: 1, fields: 5 } };

@ApiTags('Public')
@Public()
@Controller('api/public')
export class PublicController {
  constructor(private readonly permits: PublicStatusService) {}

  @Get('permits/:token')
  @Header('Cache-Control', 'no-store')
  @ApiOperation({ summary: "Get a permit's status by the token in its letter's QR code" })
  @ApiOkResponse({ type: PermitStatus })
  status(@Param('token') token: string): Promise<PublicStatus> {
    return this.permits.status(token);
  }

  @Post('letter-checks')
  @HttpCode(200)
  @UseInterceptors(FileInterceptor('letter', LETTER_UPLOAD))
  @ApiOperation({ summary: "Check a letter's signature, and whether its permit is in force" })
  @ApiConsumes('multipart/form-data')
  @ApiBody({
    schema: {
      type: 'object',
      required: ['letter'],
      properties: { letter: { type: 'string', format: 'binary' } },
    },
  })
  checkLetter(@UploadedFile() file?: { buffer: Buffer }): Promise<LetterCheck> {
    if (!file)
      throw new InputError({ field: 'letter', message: 'Send the PDF as a file in a multipart form.' });
    return this.permits.checkLetter(file.buffer);
  }
}
