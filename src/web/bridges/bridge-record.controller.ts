import { Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles, SignedIn } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { BridgeEditor } from '../../bridges/bridge-editor';
import { Retirement } from '../../bridges/bridge.dto';
import { BridgesService } from '../../bridges/bridges.service';
import { AffectedPermitsService } from '../../decisions/affected-permits.service';
import { RegisterService } from '../../decisions/register.service';
import { PageQuery } from '../../http/paging';
import { validateInput } from '../../http/validation';
import type { FormValues } from '../pages/form';
import { Pages } from '../pages/pages';
import { afterChange } from './after-change';
import { historyOf } from './bridge-history';

@ApiExcludeController()
@Controller('bridges/:id')
export class BridgeRecordPages {
  constructor(
    private readonly pages: Pages,
    private readonly bridges: BridgesService,
    private readonly editor: BridgeEditor,
    private readonly affected: AffectedPermitsService,
    private readonly register: RegisterService,
  ) {}

  @Get('history')
  @SignedIn()
  async history(
    @Param('id') id: string,
    @Query() query: PageQuery,
    @Res() response: Response,
  ): Promise<void> {
    const stored = await this.bridges.latest(id);
    this.pages.send(response, 'bridges/history', {
      stored,
      history: await historyOf(this.bridges, id, query),
    });
  }

  @Get('permits')
  @Roles('clerk', 'engineer')
  async permits(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const stored = await this.bridges.latest(id);
    this.pages.send(response, 'bridges/permits', {
      stored,
      affected: await this.affected.crossing(stored.bridge.id),
    });
  }

  @Get('retire')
  @Roles('engineer')
  async confirmRetirement(@Param('id') id: string, @Res() response: Response): Promise<void> {
    this.pages.send(response, 'bridges/retire', await this.retirementContext(id));
  }

  @Post('retire')
  @Roles('engineer')
  retire(
    @Param('id') id: string,
    @Body() values: FormValues,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    return this.pages.submit(
      response,
      { template: 'bridges/retire', values, context: () => this.retirementContext(id) },
      async () => {
        const { version, reason } = validateInput(Retirement, values);
        const { bridge } = await this.editor.retire(id, version, actor, reason);
        this.pages.redirect(
          response,
          ...(await afterChange(this.affected, bridge.id, `Bridge ${bridge.id} is retired.`, 'history')),
        );
      },
    );
  }

  private async retirementContext(id: string): Promise<object> {
    const stored = await this.bridges.get(id);
    const inForce = await this.register.search({
      bridge: stored.bridge.id,
      status: 'in-force',
      page: 1,
      pageSize: 1,
    });
    return { stored, isCrossed: inForce.items.length > 0 };
  }
}
