import { basisOf, type Bridge } from '../engine/bridge';
import { describePlace, feet } from '../engine/rating/phrases';
import { LEAST_BETA, TARGET_BETA } from '../engine/reliability/load-cases';
import { longDay, roundedDown } from '../formats/display';
import type { OfficialDocument } from '../letters/pdf/official-document';
import type { Wording } from '../letters/wording/wording';
import { describeSigns } from './describe-signs';
import type { OrderPlan } from './plan-order';
import type { OrderRecord } from './posting.entity';
import { signDrawing } from './sign/sign';
import { signFigure } from './sign/sign-figure';

export interface OrderContent {
  order: OrderRecord;
  plan: OrderPlan;
  bridge: Bridge;
  wording: Wording;
}

const TONES = { open: 'good', posted: 'caution', closed: 'bad' } as const;

const shown = (value: number | null): string | undefined =>
  value === null ? undefined : roundedDown(value, 2);

function writeSign(document: OfficialDocument, { order, wording }: OrderContent): void {
  const sign = signDrawing(order.ordered, order.sign);
  if (!sign) return;
  const figure = signFigure(
    sign,
    wording.say('sign.caption', { type: sign.type, width: sign.width, height: sign.height }),
  );
  document.figure(figure);
}

function writeBasis(document: OfficialDocument, { order, plan, bridge, wording }: OrderContent): void {
  const { governing } = plan;
  const choice = plan.accepts ? 'accepted' : plan.easier ? 'easier' : plan.computed ? 'stricter' : 'unrated';
  document.heading(wording.say('basis.heading'));
  document.paragraph(
    `${wording.say(`basis.${choice}`)} ${wording.say(`basis.${plan.failure ? 'failed' : basisOf(bridge)}`)}`,
  );
  document.facts([
    [wording.say('label.reason'), order.reason ?? undefined],
    [wording.say('label.computed'), order.computed ? describeSigns(order.computed) : undefined],
    [wording.say('label.rating-factor'), shown(order.ratingFactor)],
    [
      wording.say('label.section'),
      governing
        ? wording.say('section', {
            place: describePlace(bridge, governing),
            ratingFactor: roundedDown(governing.ratingFactor, 3),
            span: feet(governing.span),
          })
        : undefined,
    ],
    [wording.say('label.beta'), shown(order.beta)],
    [wording.say('label.posted-beta'), shown(order.postedBeta)],
  ]);
  if (plan.computed) {
    const targets = { target: TARGET_BETA.toFixed(1), least: LEAST_BETA };
    document.paragraph(
      wording.say('basis.rules', { rules: order.rules, version: order.bridgeVersion, ...targets }),
      'note',
    );
  }
  if (bridge.note) document.paragraph(bridge.note, 'note');
}

export function writeOrder(document: OfficialDocument, content: OrderContent): void {
  const { order, wording } = content;
  const { status } = order.ordered;
  const values = { limits: describeSigns(order.ordered), date: longDay(order.issuedOn) };
  document.banner({
    tone: TONES[status],
    title: wording.say(`${status}.title`),
    text: wording.say(`${status}.text`, values),
  });
  document.facts([
    [wording.say('label.bridge'), [order.bridgeId, order.bridgeName].filter(Boolean).join(', ')],
    [wording.say('label.previous'), describeSigns(order.previous)],
  ]);
  writeSign(document, content);
  writeBasis(document, content);
  document.signature(order.issuedBy, wording.say('signatory-title'));
  document.attach({
    name: `${order.number}.json`,
    type: 'application/json',
    description: wording.say('attachment'),
    content: JSON.stringify({ ...order, bridge: content.bridge }),
  });
}
