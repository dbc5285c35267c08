import {
  Body,
  Controller,
  Get,
  HttpCode,
  Param,
  Post,
  Query,
  StreamableFile,
  UploadedFile,
} from '@nestjs/common';
import { ApiAcceptedResponse, ApiBody, ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import { CurrentActor, Roles } from '../accounts/access';
import type { Actor } from '../accounts/actor';
import { readVehicleFile } from '../formats/read-vehicle';
import { screeningCsv, screeningGeoJson } from '../formats/write-screening';
import { download } from '../http/download';
import { receivedFile, TakesFile } from '../http/file-upload';
import { ApiPage, type Page, pageOf } from '../http/paging';
import type { ScreenedBridge } from '../engine/rating/results';
import { JobStatusDto } from '../jobs/job-status.dto';
import type { JobStatus } from '../jobs/job-types';
import { ScreenedBridgeDto, ScreeningRequestDto, SelectionQuery } from './screening.dto';
import { type Screening, ScreeningsService } from './screenings.service';

@ApiTags('Screenings')
@Controller('api/v1/screenings')
@Roles('clerk', 'engineer')
export class ScreeningsController {
  constructor(private readonly screenings: ScreeningsService) {}

  @Post()
  @HttpCode(202)
  @ApiOperation({ summary: "Screen a vehicle over every bridge, as a job. The screening has the job's id" })
  @ApiBody({ type: ScreeningRequestDto })
  @ApiAcceptedResponse({ type: JobStatusDto })
  start(@Body() body: unknown, @CurrentActor() actor: Actor): Promise<JobStatus> {
    return this.screenings.start(body, actor);
  }

  @Post('from-file')
  @HttpCode(202)
  @TakesFile({
    category: { type: 'string' },
    crawl: { type: 'boolean' },
    day: { type: 'string', format: 'date' },
  })
  @ApiOperation({ summary: 'The same for the vehicle of a CSV, XLSX or JSON file' })
  @ApiAcceptedResponse({ type: JobStatusDto })
  async startFromFile(
    @UploadedFile() file: Express.Multer.File | undefined,
    @Body() { crawl, ...fields }: Record<string, unknown> = {},
    @CurrentActor() actor: Actor,
  ): Promise<JobStatus & { warnings: string[] }> {
    const warnings: string[] = [];
    const vehicle = await readVehicleFile(receivedFile(file), (text) => warnings.push(text));
    // Every field of a multipart form is text.
    const flag = crawl === 'true' || (crawl === 'false' ? false : crawl);
    return { ...(await this.screenings.start({ ...fields, crawl: flag, vehicle }, actor)), warnings };
  }

  @Get(':id')
  @ApiOperation({ summary: 'What was screened, and how many bridges have each outcome' })
  async get(@Param('id') id: string): Promise<Omit<Screening, 'bridges'>> {
    const { bridges, ...summary } = await this.screenings.get(id);
    return summary;
  }

  @Get(':id/bridges')
  @ApiOperation({ summary: 'The bridges of a screening, worst first' })
  @ApiPage(ScreenedBridgeDto)
  async bridges(@Param('id') id: string, @Query() query: SelectionQuery): Promise<Page<ScreenedBridge>> {
    return pageOf((await this.screenings.get(id, query.show)).bridges, query);
  }

  @Get(':id/bridges.csv')
  @ApiOperation({ summary: 'The whole list as CSV' })
  @ApiProduces('text/csv')
  async csv(@Param('id') id: string, @Query() { show }: SelectionQuery): Promise<StreamableFile> {
    const { bridges } = await this.screenings.get(id, show);
    return download(screeningCsv(bridges), 'text/csv; charset=utf-8', 'screening.csv');
  }

  @Get(':id/bridges.geojson')
  @ApiOperation({ summary: 'The whole list as GeoJSON' })
  @ApiProduces('application/geo+json')
  async geoJson(@Param('id') id: string, @Query() { show }: SelectionQuery): Promise<StreamableFile> {
    const { bridges } = await this.screenings.get(id, show);
    return download(screeningGeoJson(bridges), 'application/geo+json', 'screening.geojson');
  }
}
