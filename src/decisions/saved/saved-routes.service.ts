import { Inject, Injectable } from '@nestjs/common';
import { BridgesService } from '../../bridges/bridges.service';
import { LIMITS } from '../../engine/limits';
import { plain, TextField, TextListField } from '../../http/fields';
import { validateInput } from '../../http/validation';
import { refuseUnlessKnown } from '../request/known-route';
import { SavedItems } from './saved-items';

export class RouteDto {
  @TextField(LIMITS.nameLength)
  name!: string;

  @TextListField(LIMITS.routeBridges, LIMITS.idLength, { description: 'Bridge ids in the order of travel.' })
  route!: string[];

  @TextField(LIMITS.noteLength, { optional: true })
  description?: string;
}

@Injectable()
export class SavedRoutesService extends SavedItems<RouteDto> {
  @Inject(BridgesService) private readonly bridges!: BridgesService;

  protected readonly kind = 'route';

  protected async read(body: unknown): Promise<RouteDto> {
    const saved = validateInput(RouteDto, body);
    const route = saved.route.map((id) => id.trim());
    refuseUnlessKnown(route, await this.bridges.summaries(route));
    return plain({ ...saved, route });
  }
}
