import { Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { SavedRoutesService } from '../../decisions/saved/saved-routes.service';
import { SavedVehiclesService } from '../../decisions/saved/saved-vehicles.service';
import { grossWeight } from '../../engine/vehicle';
import { mapPage } from '../../http/paging';
import { filledIn, Form, type FormValues } from '../pages/form';
import { Pages } from '../pages/pages';

@ApiExcludeController()
@Roles('clerk', 'engineer')
@Controller('saved')
export class SavedController {
  constructor(
    private readonly pages: Pages,
    private readonly vehicles: SavedVehiclesService,
    private readonly routes: SavedRoutesService,
  ) {}

  @Get()
  async list(@Query() query: FormValues, @Res() response: Response): Promise<void> {
    const values = filledIn(query, ['q', 'page']);
    const vehicles = mapPage(await this.vehicles.list(values), (saved) => ({
      ...saved,
      grossWeight: grossWeight(saved),
    }));
    const routes = await this.routes.list(values);
    const both = { ...routes, items: [], hasMore: routes.hasMore || vehicles.hasMore };
    this.pages.send(response, 'permits/saved', { vehicles, routes, both, form: new Form(values) });
  }

  @Post('vehicles/:id/remove')
  async removeVehicle(
    @Param('id') id: string,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    await this.vehicles.remove(id, actor);
    this.pages.redirect(response, '/saved', 'The saved vehicle is removed.');
  }

  @Post('routes/:id/remove')
  async removeRoute(
    @Param('id') id: string,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    await this.routes.remove(id, actor);
    this.pages.redirect(response, '/saved', 'The saved route is removed.');
  }
}
