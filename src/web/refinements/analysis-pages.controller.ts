import { Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles, SignedIn } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { BridgesService } from '../../bridges/bridges.service';
import { AffectedPermitsService } from '../../decisions/affected-permits.service';
import { RegisterService } from '../../decisions/register.service';
import { AdoptionsService } from '../../refinements/adoptions.service';
import { RefinementsService } from '../../refinements/refinements.service';
import { afterChange } from '../bridges/after-change';
import { type FormValues, textOf } from '../pages/form';
import { Pages } from '../pages/pages';
import { contourPlot } from './contour-plot';
import { CROSS_SECTION_FIELDS } from './refine-form';
import { curvesChart, sensitivityCharts, sharesChart } from './refinement-charts';

const TEMPLATE = 'refinements/analysis';

@ApiExcludeController()
@Controller('refinements/:id')
export class AnalysisPagesController {
  constructor(
    private readonly refinements: RefinementsService,
    private readonly adoptions: AdoptionsService,
    private readonly bridges: BridgesService,
    private readonly register: RegisterService,
    private readonly affected: AffectedPermitsService,
    private readonly pages: Pages,
  ) {}

  @Get()
  @SignedIn()
  async show(@Param('id') id: string, @Query() query: FormValues, @Res() response: Response): Promise<void> {
    this.pages.send(response, TEMPLATE, await this.context(id, textOf(query, 'section')));
  }

  @Post('adopt')
  @Roles('engineer')
  async adopt(
    @Param('id') id: string,
    @Body() values: FormValues,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    await this.pages.submit(
      response,
      { template: TEMPLATE, values, context: () => this.context(id, '') },
      async () => {
        const { decision } = await this.adoptions.adopt(id, { reason: textOf(values, 'reason') }, actor);
        if (decision)
          return this.pages.redirect(
            response,
            `/permits/${decision.id}`,
            'The refined factors were adopted for this permit.',
          );
        const { bridgeId } = await this.refinements.get(id);
        this.pages.redirect(
          response,
          ...(await afterChange(this.affected, bridgeId, 'The refined factors were adopted for the bridge.')),
        );
      },
    );
  }

  private async context(id: string, wanted: string): Promise<object> {
    const analysis = await this.refinements.get(id);
    const { sections, crossSection, slab, system, permit } = analysis;
    const shown =
      /^\d+$/.test(wanted) && Number(wanted) < sections.length ? Number(wanted) : analysis.governing;
    const withField = [sections[shown], ...sections].find(({ field }) => field);
    const loading = permit?.vehicle.name ?? 'one truck';
    return {
      analysis,
      shown,
      fields: CROSS_SECTION_FIELDS,
      now: await this.bridges.find(analysis.bridgeId),
      permitNow: permit && (await this.register.get(permit.id)),
      shares: sharesChart(sections[shown], crossSection),
      contour:
        withField?.field &&
        contourPlot(
          withField.field,
          crossSection,
          `Moments under ${loading}, at its worst for ${withField.place}`,
        ),
      slabContours: slab && [
        contourPlot(slab.centred.field, crossSection, `Moments under ${slab.load}, centered`),
        contourPlot(slab.edge.field, crossSection, `Moments under ${slab.load}, at the edge`),
      ],
      curves: system && curvesChart(system),
      sensitivities: system && sensitivityCharts(system),
    };
  }
}
