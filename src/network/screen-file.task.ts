import { permitOf, type LoadRequest } from '../engine/rating/permits/permit';
import type { ScreenedBridge } from '../engine/rating/results';
import { screenBridge } from '../engine/rating/permits/screen-bridge';
import { type FilePart, mapFilePart } from '../formats/split-bridge-file';

export type ScreenedPart = { results: ScreenedBridge[]; warnings: string[] } | undefined;

export function screenFilePart({
  request,
  part,
}: {
  request: LoadRequest;
  part: FilePart;
}): Promise<ScreenedPart> {
  const permit = permitOf(request);
  return mapFilePart(part, (bridge) => screenBridge(bridge, permit));
}
