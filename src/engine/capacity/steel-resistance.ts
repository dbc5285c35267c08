import type { GirderCrossSection, SteelGirder } from '../analysis/cross-section';
import { bareGirder, STEEL_MODULUS_KSI, steelPlates } from '../analysis/grillage/stiffness';
import { INCHES_PER_FT } from '../units';
import { type Resistance } from './member';
import { depthAbove, type Plate, plasticMoment } from './plastic-moment';

// AASHTO LRFD 6.10 and Appendix A6. φ is 1.0 for steel in flexure and in shear.

const STRONGEST_COVERED_KSI = 70;
const MOST_SLENDER_WEB = 150;
/** Past this, 6.10.6.2.3 does not allow Appendix A6, so no more than My counts. */
const MOST_PLASTIC_SKEW = 20;

const resists = (nominal: number): Resistance => ({ nominal, phi: 1 });
const notCovered = (reason: string): Resistance => ({ notCovered: reason, phi: 1 });
const webDepth = (girder: SteelGirder): number => steelPlates(girder, 0)[1].depth;
const slendernessScale = ({ yieldKsi }: SteelGirder): number => Math.sqrt(STEEL_MODULUS_KSI / yieldKsi);

function platesOf(girder: SteelGirder, top: number): Plate[] {
  return steelPlates(girder, top).map((plate) => ({
    ...plate,
    tension: girder.yieldKsi,
    compression: girder.yieldKsi,
  }));
}

function outsideScope(girder: SteelGirder): Resistance | undefined {
  if (girder.yieldKsi > STRONGEST_COVERED_KSI)
    return notCovered(`the steel is stronger than ${STRONGEST_COVERED_KSI} ksi`);
  const ratio = webDepth(girder) / girder.webThicknessIn;
  return ratio > MOST_SLENDER_WEB
    ? notCovered(`the web is slender (D/tw is ${ratio.toFixed(0)}, over ${MOST_SLENDER_WEB})`)
    : undefined;
}

/** Sagging with the deck in compression (6.10.6.2.2, 6.10.7.1.2). `cap` is 1.3·My on continuous spans. */
export function compositeMoment(
  section: GirderCrossSection,
  girder: SteelGirder,
  deckWidthIn: number,
  cap: number,
): Resistance {
  const { deckThicknessIn, haunchIn = 0, deckConcreteKsi } = section;
  const deck = {
    top: 0,
    depth: deckThicknessIn,
    width: deckWidthIn,
    tension: 0,
    compression: 0.85 * deckConcreteKsi,
  };
  const plates = platesOf(girder, deckThicknessIn + haunchIn);
  const { moment, axis } = plasticMoment([deck, ...plates]);
  const compressed = axis / (deckThicknessIn + haunchIn + girder.depthIn);
  if ((2 * depthAbove(plates[1], axis)) / girder.webThicknessIn > 3.76 * slendernessScale(girder)) {
    return notCovered('the web is too slender to reach the plastic moment');
  }
  if (compressed > 0.42)
    return notCovered('the deck would crush before the steel yields (Dp is over 0.42·Dt)');
  return outsideScope(girder) ?? resists(Math.min(cap, moment * Math.min(1, 1.07 - 0.7 * compressed)));
}

export function upsideDown(girder: SteelGirder): SteelGirder {
  return {
    ...girder,
    topFlangeWidthIn: girder.bottomFlangeWidthIn,
    topFlangeThicknessIn: girder.bottomFlangeThicknessIn,
    bottomFlangeWidthIn: girder.topFlangeWidthIn,
    bottomFlangeThicknessIn: girder.topFlangeThicknessIn,
  };
}

/** The steel alone with its top flange in compression: Mp with a compact web, and My with a noncompact one (A6.2, A6.3). */
export function bareMoment(
  girder: SteelGirder,
  unbracedFt: number | undefined,
  skewDegrees: number,
): Resistance {
  const plates = platesOf(girder, 0);
  const [flange, web] = plates;
  const { inertia, depth } = bareGirder(girder);
  const scale = slendernessScale(girder);
  const compressedWeb = depthAbove(web, depth);
  const radius =
    flange.width / Math.sqrt(12 * (1 + (compressedWeb * web.width) / (3 * flange.width * flange.depth)));
  const longestUnbraced = (radius * scale) / INCHES_PER_FT;
  if ((2 * compressedWeb) / web.width > 5.7 * scale)
    return notCovered('the web is slender (2·Dc/tw is over 5.7·√(E/Fy))');
  if (unbracedFt === undefined) return notCovered("the compression flange's unbraced length is not given");
  if (unbracedFt > longestUnbraced) {
    return notCovered(
      `the compression flange is unbraced for ${unbracedFt} ft, past Lp of ${longestUnbraced.toFixed(1)} ft`,
    );
  }
  if (unbracedFt > 0 && flange.width / (2 * flange.depth) > 0.38 * scale)
    return notCovered('the compression flange is not compact');

  const yieldMoment = (girder.yieldKsi * inertia) / Math.max(depth, girder.depthIn - depth) / INCHES_PER_FT;
  const { moment, axis } = plasticMoment(plates);
  const compactWeb =
    (2 * depthAbove(web, axis)) / web.width <= scale / ((0.54 * moment) / yieldMoment - 0.09) ** 2;
  // A6.2.1 allows no more than My where the compression flange is the much smaller one.
  const balanced = flange.depth * flange.width ** 3 >= 0.3 * plates[2].depth * plates[2].width ** 3;
  return (
    outsideScope(girder) ??
    resists(compactWeb && balanced && skewDegrees <= MOST_PLASTIC_SKEW ? moment : yieldMoment)
  );
}

/** Vn = C·0.58·Fy·D·tw, with no tension field (6.10.9.2, 6.10.9.3.3). */
export function webShear(girder: SteelGirder, stiffenerSpacingFt = Infinity): Resistance {
  const depth = webDepth(girder);
  const aspect = (INCHES_PER_FT * stiffenerSpacingFt) / depth;
  const buckling = aspect <= 1.5 ? 5 + 5 / aspect ** 2 : 5;
  const stockiness = (Math.sqrt(buckling) * slendernessScale(girder) * girder.webThicknessIn) / depth;
  const share = stockiness < 1 / 1.4 ? 1.57 * stockiness ** 2 : Math.min(1, 1.12 * stockiness);
  return resists(share * 0.58 * girder.yieldKsi * depth * girder.webThicknessIn);
}
