import { cubicAt, integrateCubic, NEGLIGIBLE, signChanges, turningPoint } from './cubic';
import type { InfluenceLine, Sense } from './influence-line';

/** The greatest ordinate and the area of a line where it has the adverse sign, as magnitudes. */
export interface AdverseExtent {
  peak: number;
  area: number;
}

export function adverseExtent({ breaks, pieces }: InfluenceLine, sense: Sense): AdverseExtent {
  let peak = 0;
  let area = 0;
  for (let i = 0; i < pieces.length; i++) {
    const c = pieces[i];
    const length = breaks[i + 1] - breaks[i];
    const end = sense * cubicAt(c, length);
    let most = Math.max(sense * c[0], end);
    let least = Math.min(sense * c[0], end);
    for (let turn = -1; turn <= 1; turn += 2) {
      const t = turningPoint(c[1], c[2], c[3], turn);
      if (!(t > 0 && t < length)) continue;
      most = Math.max(most, sense * cubicAt(c, t));
      least = Math.min(least, sense * cubicAt(c, t));
    }
    peak = Math.max(peak, most);
    if (least > -NEGLIGIBLE) area += sense * integrateCubic(c, length);
    else if (most > NEGLIGIBLE) {
      let start = 0;
      for (const stop of [...signChanges(c, length), length]) {
        area += Math.max(0, sense * (integrateCubic(c, stop) - integrateCubic(c, start)));
        start = stop;
      }
    }
  }
  return { peak, area };
}
