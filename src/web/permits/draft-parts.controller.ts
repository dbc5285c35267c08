import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { BridgesService } from '../../bridges/bridges.service';
import { InputError } from '../../engine/input-error';
import { Form, type FormValues, textOf } from '../pages/form';
import { Pages } from '../pages/pages';
import { type Draft, postedDraft } from './draft';
import { DraftView } from './draft-view';
import { RouteEditor } from './route-editor';
import { VehicleEditor } from './vehicle-editor';

const MOST_MATCHES = 8;

type Edits = Record<string, (value: string) => string | Promise<string>>;

/** The parts of the permit form that its script redraws. Each is sent the whole form. */
@ApiExcludeController()
@Roles('clerk', 'engineer')
@Controller('permits/draft')
export class DraftPartsController {
  constructor(
    private readonly pages: Pages,
    private readonly view: DraftView,
    private readonly vehicles: VehicleEditor,
    private readonly routes: RouteEditor,
    private readonly bridges: BridgesService,
  ) {}

  @Post('preview')
  async preview(@Body() body: FormValues = {}, @Res() response: Response): Promise<void> {
    const draft = postedDraft(body);
    const preview = await this.view.preview(draft);
    this.pages.send(response, 'permits/form/preview', { preview, form: new Form(draft) });
  }

  @Get('bridges')
  async matches(@Query() query: FormValues, @Res() response: Response): Promise<void> {
    const q = textOf(query, 'q');
    const matches = q && (await this.bridges.search({ q, page: 1, pageSize: MOST_MATCHES }));
    this.pages.send(response, 'permits/form/matches', { q, matches });
  }

  @Post('vehicle')
  vehicle(
    @Body() body: FormValues = {},
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const draft = postedDraft(body);
    return this.edit(response, 'vehicle', body, draft, {
      paste: () => this.vehicles.paste(draft),
      use: () => this.vehicles.use(draft),
      save: () => this.vehicles.save(draft, actor),
    });
  }

  @Post('route')
  route(
    @Body() body: FormValues = {},
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const draft = postedDraft(body);
    return this.edit(response, 'route', body, draft, {
      add: (ids) => this.routes.add(draft, ids.split(/[\r\n]+/)),
      remove: (id) => this.routes.remove(draft, id),
      earlier: (id) => this.routes.move(draft, id, -1),
      later: (id) => this.routes.move(draft, id, 1),
      reverse: () => (draft.route.reverse(), 'The route is reversed.'),
      clear: () => ((draft.route = []), 'The route is cleared.'),
      paste: () => this.routes.paste(draft),
      use: () => this.routes.use(draft),
      save: () => this.routes.save(draft, actor),
    });
  }

  private edit(
    response: Response,
    part: 'vehicle' | 'route',
    body: FormValues,
    draft: Draft,
    edits: Edits,
  ): Promise<void> {
    const template = `permits/form/${part}`;
    const context = (): Promise<object> => this.view[part](draft);
    const name = textOf(body, 'edit');
    if (!Object.hasOwn(edits, name)) throw new InputError({ field: 'edit', message: 'is not known' });
    return this.pages.submit(response, { template, values: draft, context }, async () => {
      const notice = await edits[name](textOf(body, 'value'));
      this.pages.send(response, template, { ...(await context()), notice, form: new Form(draft) });
    });
  }
}
