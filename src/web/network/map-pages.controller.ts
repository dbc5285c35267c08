import { Body, Controller, Get, Post, Query, Res, UploadedFile } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { Roles } from '../../accounts/access';
import { FILE_LIMITS, inMegabytes } from '../../formats/file-limits';
import { receivedFile, TakesFile } from '../../http/file-upload';
import { BridgePlaces } from '../../network/map/bridge-places';
import { MapData } from '../../network/map/map-data';
import { SEARCH_WIDTH_FT } from '../../network/map/map.dto';
import { TrackProposals } from '../../network/map/track-proposals';
import { ScreeningsService } from '../../network/screenings.service';
import { Settings } from '../../settings/settings';
import { filledIn, Form, type FormValues, listOf, textOf } from '../pages/form';
import { Pages } from '../pages/pages';
import { type Draft, postedDraft, typedVehicle } from '../permits/draft';
import { DraftView } from '../permits/draft-view';
import { RouteEditor } from '../permits/route-editor';

const MOST_UNLOCATED_SHOWN = 50;

@ApiExcludeController()
@Roles('clerk', 'engineer')
@Controller('map')
export class MapPagesController {
  constructor(
    private readonly pages: Pages,
    private readonly settings: Settings,
    private readonly places: BridgePlaces,
    private readonly data: MapData,
    private readonly proposals: TrackProposals,
    private readonly screenings: ScreeningsService,
    private readonly view: DraftView,
    private readonly routes: RouteEditor,
  ) {}

  @Get()
  async open(@Query() query: FormValues, @Res() response: Response): Promise<void> {
    const draft = postedDraft({});
    await this.routes.follow(draft, listOf(query, 'route'));
    await this.show(response, draft, textOf(query, 'screening'));
  }

  /** Another coloring of the same route, which may be too long for an address. */
  @Post()
  recolor(@Body() body: FormValues = {}, @Res() response: Response): Promise<void> {
    return this.show(response, postedDraft(body), textOf(body, 'screening'));
  }

  @Post('track')
  @TakesFile({}, FILE_LIMITS.trackFileBytes)
  track(
    @Body() values: FormValues = {},
    @UploadedFile() file: Express.Multer.File | undefined,
    @Res() response: Response,
  ): Promise<void> {
    const template = 'network/proposal';
    return this.pages.submit(response, { template, values }, async () => {
      const proposal = await this.proposals.propose(receivedFile(file), filledIn(values, ['widthFt']));
      this.pages.send(response, template, { proposal });
    });
  }

  private async show(response: Response, draft: Draft, screeningId: string): Promise<void> {
    const { counts } = await this.data.packed(screeningId);
    const { located, unlocated, day } = await this.places.current();
    const screening = screeningId ? await this.screenings.about(screeningId) : undefined;
    this.pages.send(response, 'network/map', {
      ...(await this.view.route(draft)),
      day,
      counts,
      located: located.size,
      unlocated: { count: unlocated.size, ids: [...unlocated].sort().slice(0, MOST_UNLOCATED_SHOWN) },
      screening,
      typed: screening && typedVehicle(screening.vehicle),
      recent: await this.screenings.recent(),
      tiles: { url: this.settings.mapTileUrl, credit: this.settings.mapAttribution },
      trackLimit: inMegabytes(Math.min(FILE_LIMITS.trackFileBytes, this.settings.maxUploadBytes)),
      widths: SEARCH_WIDTH_FT,
      form: new Form({ ...draft, screening: screeningId, widthFt: SEARCH_WIDTH_FT.usual }),
    });
  }
}
