import type { Bridge } from '../engine/bridge';
import { permitOf, type PermitRequest } from '../engine/rating/permits/permit';
import type { ScreenedBridge } from '../engine/rating/results';
import { screenBridge } from '../engine/rating/permits/screen-bridge';

export interface StoredPart {
  request: PermitRequest;
  /** JSON, a bridge to a line. Text crosses to a thread far quicker than objects, and each is dropped once screened. */
  bridges: string;
}

export function screenStored({ request, bridges }: StoredPart): ScreenedBridge[] {
  const permit = permitOf(request);
  return bridges.split('\n').map((line) => screenBridge(JSON.parse(line) as Bridge, permit));
}
