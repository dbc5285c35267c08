import type { Bridge } from '../engine/bridge';
import { permitOf, type PermitRequest } from '../engine/rating/permits/permit';
import type { ScreenedBridge } from '../engine/rating/results';
import { screenBridge } from '../engine/rating/permits/screen-bridge';

export interface StoredPart {
  request: PermitRequest;
  /** A JSON array. Text crosses to a thread far quicker than objects do. */
  bridges: string;
}

export function screenStored({ request, bridges }: StoredPart): ScreenedBridge[] {
  const permit = permitOf(request);
  return (JSON.parse(bridges) as Bridge[]).map((bridge) => screenBridge(bridge, permit));
}
