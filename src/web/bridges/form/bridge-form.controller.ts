import { Body, Controller, Get, Param, Post, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles } from '../../../accounts/access';
import type { Actor } from '../../../accounts/actor';
import { BridgeEditor } from '../../../bridges/bridge-editor';
import { bridgePath } from '../../../bridges/bridge-path';
import { EditNote, VersionedEdit } from '../../../bridges/bridge.dto';
import { BridgesService } from '../../../bridges/bridges.service';
import { withoutStaleDrawing } from '../../../bridges/revision';
import { AffectedPermitsService } from '../../../decisions/affected-permits.service';
import { BRIDGE_STATUSES, type Bridge, EFFECTS, MATERIALS } from '../../../engine/bridge';
import { InputError } from '../../../engine/input-error';
import { validateInput } from '../../../http/validation';
import { Form, type FormValues, textOf } from '../../pages/form';
import { Pages } from '../../pages/pages';
import { afterChange } from '../after-change';
import { changesBetween } from '../bridge-changes';
import { type BridgeDraft, draftOf, flatValues, newUnit, postedDraft, showsUnits } from './bridge-draft';
import { readDraft } from './read-draft';
import { reshapeDraft } from './reshape-draft';
import { SECTION_NUMBERS } from './section-fields';

const TEMPLATE = 'bridges/form';
const CHOICES = {
  statuses: BRIDGE_STATUSES,
  effects: EFFECTS,
  materials: MATERIALS,
  labels: SECTION_NUMBERS,
};

@ApiExcludeController()
@Roles('engineer')
@Controller('bridges')
export class BridgeFormPages {
  constructor(
    private readonly pages: Pages,
    private readonly bridges: BridgesService,
    private readonly editor: BridgeEditor,
    private readonly affected: AffectedPermitsService,
  ) {}

  @Get('new')
  blank(@Res() response: Response): Promise<void> {
    return this.show(response, { ...postedDraft({ lanes: '2', status: 'open' }), units: [newUnit()] });
  }

  @Post('new')
  add(@Body() values: FormValues, @CurrentActor() actor: Actor, @Res() response: Response): Promise<void> {
    return this.handle(response, values, undefined, async (draft) => {
      if (await this.bridges.find(draft.id))
        throw new InputError({ field: 'id', message: `There is already a bridge ${draft.id}.` });
      const { reason } = validateInput(EditNote, { reason: draft.reason });
      const { bridge } = await this.editor.create(readDraft(draft), actor, reason);
      this.pages.redirect(response, bridgePath(bridge.id), 'The bridge is added.');
    });
  }

  @Get(':id/edit')
  async filled(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const { bridge, version } = await this.bridges.get(id);
    await this.show(response, draftOf(bridge, version), id);
  }

  @Post(':id/edit')
  edit(
    @Param('id') id: string,
    @Body() values: FormValues,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    return this.handle(response, values, id, async (draft) => {
      const { version, reason } = validateInput(VersionedEdit, {
        version: draft.version,
        reason: draft.reason,
      });
      const edit = (before: Bridge): Bridge => withoutStaleDrawing(readDraft(draft, before), before);
      const saved = await this.editor.update(id, version, edit, actor, reason);
      if (saved.version === version)
        return this.pages.redirect(response, bridgePath(saved.bridge.id), {
          kind: 'info',
          text: 'Nothing was changed.',
        });
      this.pages.redirect(
        response,
        ...(await afterChange(this.affected, saved.bridge.id, `Version ${saved.version} is saved.`)),
      );
    });
  }

  /** The buttons that add and remove rows show the form again without saving. */
  private handle(
    response: Response,
    values: FormValues,
    id: string | undefined,
    save: (draft: BridgeDraft) => Promise<void>,
  ): Promise<void> {
    const draft = postedDraft(values ?? {});
    const button = textOf(values, 'do');
    if (button) return this.show(response, draft, id, reshapeDraft(draft, button));
    const page = { template: TEMPLATE, values: flatValues(draft), context: () => this.context(draft, id) };
    return this.pages.submit(response, page, () => save(draft));
  }

  private async show(response: Response, draft: BridgeDraft, id?: string, focus?: string): Promise<void> {
    this.pages.send(response, TEMPLATE, {
      ...(await this.context(draft, id)),
      focus,
      form: new Form(flatValues(draft)),
    });
  }

  private async context(draft: BridgeDraft, id?: string): Promise<object> {
    if (id === undefined) return { ...CHOICES, draft, showsUnits: true };
    const stored = await this.bridges.get(id);
    const version = Number(draft.version);
    const isBehind = Number.isInteger(version) && version >= 1 && version < stored.version;
    const missed = isBehind ? changesBetween(await this.bridges.version(id, version), stored) : undefined;
    return { ...CHOICES, draft, stored, missed, showsUnits: showsUnits(stored.bridge) };
  }
}
