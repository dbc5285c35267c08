import { bridgePath } from '../../bridges/bridge-path';
import type { AffectedPermitsService } from '../../decisions/affected-permits.service';
import { plural } from '../pages/filters';
import type { Flash } from '../pages/flash';

/** After a change to a bridge: its own page, or the permits that the change leaves short if there are any. */
export async function afterChange(
  affected: AffectedPermitsService,
  id: string,
  done: string,
  page?: string,
): Promise<[path: string, flash: Flash]> {
  const { permits } = await affected.crossing(id);
  if (permits.length === 0) return [bridgePath(id, page), { kind: 'success', text: done }];
  const text = `${done} ${plural(permits.length, 'permit')} over this bridge would no longer pass.`;
  return [bridgePath(id, 'permits'), { kind: 'warning', text }];
}
