import { Controller, Delete } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { CurrentActor, Roles } from '../accounts/access';
import type { Actor } from '../accounts/actor';
import { ExampleBridges } from './example-bridges.service';

@ApiTags('Bridges')
@Controller('api/v1/example-bridges')
export class ExampleBridgesController {
  constructor(private readonly examples: ExampleBridges) {}

  @Delete()
  @Roles('engineer', 'administrator')
  @ApiOperation({ summary: 'Retire every example bridge' })
  @ApiOkResponse({ schema: { type: 'object', properties: { removed: { type: 'integer' } } } })
  remove(@CurrentActor() actor: Actor): Promise<{ removed: number }> {
    return this.examples.remove(actor);
  }
}
