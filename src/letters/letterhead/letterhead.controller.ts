import { Body, Controller, Get, Put, StreamableFile } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import { CurrentActor, Roles, SignedIn } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { pdfDownload } from '../../http/download';
import { LettersService } from '../letters.service';
import { LetterheadDto, SaveLetterheadDto } from './letterhead.dto';
import { LetterheadService, type StoredLetterhead } from './letterhead.service';

function dtoOf({ logo, ...text }: StoredLetterhead): LetterheadDto {
  return { ...text, logo: logo ? Buffer.from(logo).toString('base64') : null };
}

@ApiTags('Letters')
@Controller('api/v1/letterhead')
export class LetterheadController {
  constructor(
    private readonly letterheads: LetterheadService,
    private readonly letters: LettersService,
  ) {}

  @Get()
  @SignedIn()
  @ApiOperation({ summary: 'Get the letterhead in force' })
  @ApiOkResponse({ type: LetterheadDto })
  async get(): Promise<LetterheadDto> {
    return dtoOf(await this.letterheads.current());
  }

  @Put()
  @Roles('administrator')
  @ApiOperation({ summary: 'Change the letterhead of later letters' })
  @ApiOkResponse({ type: LetterheadDto })
  async save(@Body() change: SaveLetterheadDto, @CurrentActor() actor: Actor): Promise<LetterheadDto> {
    return dtoOf(await this.letterheads.save(change, actor));
  }

  @Get('specimen')
  @SignedIn()
  @ApiOperation({ summary: 'Get an unsigned page that shows the letterhead' })
  @ApiProduces('application/pdf')
  @ApiOkResponse({ schema: { type: 'string', format: 'binary' } })
  async specimen(): Promise<StreamableFile> {
    return pdfDownload(await this.letters.specimen(), 'specimen.pdf', 'inline');
  }
}
