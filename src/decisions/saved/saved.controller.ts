import {
  Body,
  Controller,
  Delete,
  Get,
  HttpCode,
  Inject,
  Param,
  Post,
  Query,
  type Type as Class,
} from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { CurrentActor, Roles, SignedIn } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { ApiPage, type Page } from '../../http/paging';
import { VehicleDto } from '../../vehicles/vehicle.dto';
import { type SavedItems, SavedQuery } from './saved-items';
import { RouteDto, SavedRoutesService } from './saved-routes.service';
import { SavedVehiclesService } from './saved-vehicles.service';

type Service = SavedItems<{ name: string }>;

function SavedController(noun: string, service: Class<Service>, type: Class): Class<object> {
  class Routes {
    @Inject(service) private readonly saved!: Service;

    @Get()
    @SignedIn()
    @ApiOperation({ summary: `List saved ${noun}s by name` })
    @ApiPage(type)
    list(@Query() query: SavedQuery): Promise<Page<object>> {
      return this.saved.list(query);
    }

    @Get(':id')
    @SignedIn()
    @ApiOperation({ summary: `Get a saved ${noun}` })
    @ApiOkResponse({ type })
    get(@Param('id') id: string): Promise<object> {
      return this.saved.get(id);
    }

    @Post()
    @Roles('clerk', 'engineer')
    @ApiOperation({ summary: `Save a ${noun}, replacing one of the same name` })
    @ApiBody({ type })
    save(@Body() body: unknown, @CurrentActor() actor: Actor): Promise<object> {
      return this.saved.save(body, actor);
    }

    @Delete(':id')
    @HttpCode(204)
    @Roles('clerk', 'engineer')
    @ApiOperation({ summary: `Remove a saved ${noun}` })
    remove(@Param('id') id: string, @CurrentActor() actor: Actor): Promise<void> {
      return this.saved.remove(id, actor);
    }
  }
  return Routes;
}

@ApiTags('Saved vehicles and routes')
@Controller('api/v1/saved-vehicles')
export class SavedVehiclesController extends SavedController('vehicle', SavedVehiclesService, VehicleDto) {}

@ApiTags('Saved vehicles and routes')
@Controller('api/v1/saved-routes')
export class SavedRoutesController extends SavedController('route', SavedRoutesService, RouteDto) {}
