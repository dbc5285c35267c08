import { Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { BridgeEditor } from '../../bridges/bridge-editor';
import { bridgePath } from '../../bridges/bridge-path';
import { newBridge } from '../../bridges/bridge-resource';
import { EditNote, VersionedEdit } from '../../bridges/bridge.dto';
import { BridgesService } from '../../bridges/bridges.service';
import { AffectedPermitsService } from '../../decisions/affected-permits.service';
import { DrawingsService } from '../../drawings/drawings.service';
import type { Bridge } from '../../engine/bridge';
import type { Drawing } from '../../engine/capacity/drawing';
import { DRAWING_FIELDS } from '../../engine/capacity/drawing-fields';
import { withSectionsFromDrawing } from '../../engine/capacity/from-drawing';
import { validateInput } from '../../http/validation';
import { afterChange } from '../bridges/after-change';
import { Form, type FormValues, textOf } from '../pages/form';
import { Pages } from '../pages/pages';
import { KIND_NAMES, kindFrom, readDrawingForm, startingValues } from './drawing-form';

const TEMPLATE = 'drawings/form';

type Read = ReturnType<typeof readDrawingForm>;

function contextOf(kind: Drawing['kind'], bridge?: Bridge): object {
  return { kind, kinds: KIND_NAMES, groups: DRAWING_FIELDS[kind], bridge };
}

@ApiExcludeController()
@Roles('engineer')
@Controller()
export class DrawingPages {
  constructor(
    private readonly pages: Pages,
    private readonly drawings: DrawingsService,
    private readonly bridges: BridgesService,
    private readonly editor: BridgeEditor,
    private readonly affected: AffectedPermitsService,
  ) {}

  @Get('drawings/new')
  blank(@Query('kind') asked: string, @Res() response: Response): void {
    const kind = kindFrom(asked) ?? 'steel';
    this.pages.send(response, TEMPLATE, { ...contextOf(kind), form: new Form(startingValues(kind)) });
  }

  @Post('drawings/new')
  add(@Body() values: FormValues, @CurrentActor() actor: Actor, @Res() response: Response): Promise<void> {
    return this.handle(response, values, undefined, async (read) => {
      const { reason } = validateInput(EditNote, { reason: textOf(values, 'reason') });
      const fields = { ...read, id: textOf(values, 'id'), name: textOf(values, 'name') || undefined };
      const { bridge } = await this.editor.create(newBridge(fields), actor, reason);
      this.pages.redirect(response, bridgePath(bridge.id), 'The bridge is added.');
    });
  }

  @Get('bridges/:id/drawing')
  async filled(
    @Param('id') id: string,
    @Query('kind') asked: string,
    @Res() response: Response,
  ): Promise<void> {
    const { bridge, version } = await this.bridges.get(id);
    const kind = kindFrom(asked) ?? bridge.drawing?.kind ?? 'steel';
    const form = new Form({ ...startingValues(kind, bridge), version });
    this.pages.send(response, TEMPLATE, { ...contextOf(kind, bridge), form });
  }

  @Post('bridges/:id/drawing')
  async edit(
    @Param('id') id: string,
    @Body() values: FormValues,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const { bridge } = await this.bridges.get(id);
    await this.handle(response, values, bridge, async (read) => {
      const { version, reason } = validateInput(VersionedEdit, {
        version: textOf(values, 'version'),
        reason: textOf(values, 'reason'),
      });
      const saved = await this.editor.update(
        id,
        version,
        (before) => withSectionsFromDrawing({ ...before, ...read }),
        actor,
        reason,
      );
      this.pages.redirect(
        response,
        ...(await afterChange(this.affected, bridge.id, `Version ${saved.version} is saved.`)),
      );
    });
  }

  /** Only the Save button stores anything. */
  private handle(
    response: Response,
    values: FormValues,
    bridge: Bridge | undefined,
    save: (read: Read) => Promise<void>,
  ): Promise<void> {
    const kind = kindFrom(textOf(values, 'drawing.kind')) ?? 'steel';
    const context = contextOf(kind, bridge);
    return this.pages.submit(response, { template: TEMPLATE, values: values ?? {}, context }, async () => {
      const read = readDrawingForm(kind, values);
      if (textOf(values, 'do') === 'save') return save(read);
      const trial = await this.drawings.trial(read.drawing, read.lanes, read.adtt);
      this.pages.send(response, TEMPLATE, { ...context, trial, form: new Form(values) });
    });
  }
}
