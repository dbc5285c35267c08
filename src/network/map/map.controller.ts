import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { Body, Controller, Get, HttpCode, Post, Query, Res, UploadedFile } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Roles } from '../../accounts/access';
import { FILE_LIMITS } from '../../formats/file-limits';
import { receivedFile, TakesFile } from '../../http/file-upload';
import { MapData } from './map-data';
import { MapDto, MapQuery, SEARCH_WIDTH_FT, TrackProposalDto } from './map.dto';
import { TrackProposals } from './track-proposals';

const WIDTH_FIELD = {
  type: 'number',
  description: 'How far to search on each side of the track.',
  default: SEARCH_WIDTH_FT.usual,
  minimum: SEARCH_WIDTH_FT.least,
  maximum: SEARCH_WIDTH_FT.most,
};

@ApiTags('Map')
@Controller('api/v1/map')
@Roles('clerk', 'engineer')
export class MapController {
  constructor(
    private readonly data: MapData,
    private readonly proposals: TrackProposals,
  ) {}

  @Get('bridges')
  @ApiOperation({ summary: "Every bridge's location, marked by its posting in force or by a screening" })
  @ApiOkResponse({ type: MapDto })
  async bridges(@Query() { screening }: MapQuery, @Res() response: Response): Promise<void> {
    const { gzipped, tag } = await this.data.packed(screening);
    response.set({ 'Cache-Control': 'private, no-cache', ETag: tag }).vary('Accept-Encoding').type('json');
    if (response.req.acceptsEncodings('gzip')) response.set('Content-Encoding', 'gzip').send(gzipped);
    else response.send(await promisify(gunzip)(gzipped));
  }

  @Post('track')
  @HttpCode(200)
  @TakesFile({ widthFt: WIDTH_FIELD }, FILE_LIMITS.trackFileBytes)
  @ApiOperation({ summary: 'Propose the bridges along a GPX or GeoJSON track. Nothing is stored' })
  @ApiOkResponse({ type: TrackProposalDto })
  track(
    @UploadedFile() file: Express.Multer.File | undefined,
    @Body() body: unknown,
  ): Promise<TrackProposalDto> {
    return this.proposals.propose(receivedFile(file), body);
  }
}
