import { ONE_LANE_PRESENCE } from '../../capacity/distribution-factors';
import { slabStripDistribution } from '../../capacity/slab-strip';
import { checkVehicle } from '../../check-vehicle';
import { checkWholeNumber, within } from '../../input-checks';
import { InputError, refuseIfAny } from '../../input-error';
import { highestBy } from '../../numeric';
import { DESIGN_TANDEM, HS20 } from '../../standard-vehicles';
import { STANDARD_GAUGE_FT, type Vehicle } from '../../vehicle';
import { checkCrossSection } from '../check-cross-section';
import { roadwayWidth, type SlabCrossSection } from '../cross-section';
import type { MomentField } from '../deck/deck-model';
import { centerAtCurb, LANE_WIDTH_FT, TRUCK_GAP_FT } from '../deck/wheel-layout';
import { maximumEffect } from '../envelope';
import { DESIGN_LANE_KIP_PER_FT, HL93_LOAD, vehicleLoad } from '../live-load';
import { peakMoment, type SlabLoading } from './peak-moment';
import { Plate, type PlateOptions } from './plate';
import { checkPlateLimits } from './plate-limits';
import { plateField } from './plate-model';

const MOST_SLAB_LANES = 4;
const LANE_LOAD_WIDTH_FT = 10;
const DYNAMIC_ALLOWANCE = 0.33;

export interface SlabRequest {
  spans: readonly number[];
  slab: SlabCrossSection;
  lanes: number;
  /** It crosses alone. Without it, every lane carries HL-93. */
  vehicle?: Vehicle;
}

export interface PlateMoment {
  moment: number;
  /** Where it occurs: from the first support, and from the left edge. */
  along: number;
  across: number;
  vehicle: string;
  overStrip: number;
  field: MomentField;
}

/** Static moments in kip-ft per foot. The plate's have no multiple presence factor. */
export interface SlabMoments {
  load: string;
  centred: PlateMoment;
  edge: PlateMoment;
  /** `width` is the strip that carries one lane, and `impact` the dynamic allowance's moment. */
  strip: { moment: number; impact: number; width: number };
}

function checkRequest({ spans, slab, lanes, vehicle }: SlabRequest): void {
  refuseIfAny([
    ...checkCrossSection(slab),
    ...checkWholeNumber('lanes', lanes, 'The number of lanes', 1, MOST_SLAB_LANES),
    ...(vehicle ? within('vehicle', checkVehicle(vehicle)) : []),
  ]);
  refuseIfAny(checkPlateLimits(spans, slab));
  if (roadwayWidth(slab) >= lanes * LANE_LOAD_WIDTH_FT) return;
  const message = `Each lane needs ${LANE_LOAD_WIDTH_FT} ft, so ${lanes} will not fit a roadway of ${roadwayWidth(slab)} ft.`;
  throw new InputError({ field: 'lanes', message });
}

/** Mahmoud (2016), 2.4.1: a truck in the middle of each lane, or all of them crowded against one edge. */
function loadings({ slab, lanes, vehicle }: SlabRequest, atEdge: boolean): SlabLoading[] {
  if (vehicle) {
    return [{ vehicle, centers: [atEdge ? centerAtCurb(slab, vehicle) : slab.width / 2], laneLoads: [] }];
  }
  const pitch = atEdge
    ? STANDARD_GAUGE_FT + TRUCK_GAP_FT
    : Math.min(LANE_WIDTH_FT, roadwayWidth(slab) / lanes);
  const abreast = (first: number): number[] => Array.from({ length: lanes }, (_, i) => first + i * pitch);
  const centered = slab.width / 2 - (pitch * (lanes - 1)) / 2;
  const centers = abreast(atEdge ? centerAtCurb(slab, HS20) : centered);
  const laneLoads = abreast(atEdge ? slab.curbWidth + LANE_LOAD_WIDTH_FT / 2 : centered).map((center) => ({
    center,
    width: LANE_LOAD_WIDTH_FT,
    share: DESIGN_LANE_KIP_PER_FT,
  }));
  return [HS20, DESIGN_TANDEM].map((truck) => ({ vehicle: truck, centers, laneLoads }));
}

function stripMoment({ spans, slab, lanes, vehicle }: SlabRequest): SlabMoments['strip'] {
  const { oneLane, multiLane } = slabStripDistribution(spans[0], slab.width, lanes);
  const designShare = lanes === 1 ? oneLane : multiLane;
  const share = vehicle ? oneLane / ONE_LANE_PRESENCE : designShare;
  const load = vehicle ? vehicleLoad(vehicle) : HL93_LOAD;
  const moment = share * maximumEffect({ spans }, 'positive-moment', load);
  const dynamic = share * maximumEffect({ spans }, 'positive-moment', load, 1 + DYNAMIC_ALLOWANCE);
  return { moment, impact: dynamic - moment, width: 1 / share };
}

/** A slab's greatest longitudinal moment as a plate, beside the LRFD strip method's. */
export function slabMoments(request: SlabRequest, options?: PlateOptions): SlabMoments {
  checkRequest(request);
  const plate = new Plate(request.spans[0], request.slab.width, options);
  const strip = stripMoment(request);
  const plateMoment = (atEdge: boolean): PlateMoment => {
    const peaks = loadings(request, atEdge).map((loading) => peakMoment(plate, loading));
    const { axles, laneLoad, ...peak } = highestBy(peaks, ({ moment }) => moment);
    return {
      ...peak,
      overStrip: peak.moment / strip.moment,
      field: plateField(plate, axles, [laneLoad], [peak.along]),
    };
  };
  return {
    load: request.vehicle?.name ?? HL93_LOAD.name,
    centred: plateMoment(false),
    edge: plateMoment(true),
    strip,
  };
}
