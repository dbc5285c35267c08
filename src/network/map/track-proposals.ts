import { Injectable } from '@nestjs/common';
import { InputError } from '../../engine/input-error';
import { LIMITS } from '../../engine/limits';
import { validateInput } from '../../http/validation';
import { Threads } from '../../jobs/threads/threads';
import { BridgePlaces } from './bridge-places';
import { FEET_PER_MILE } from './earth';
import { SEARCH_WIDTH_FT, TrackOptions, type TrackProposalDto } from './map.dto';
import type { SearchedTrack, TrackSearch } from './track.task';

const TASK = { module: require.resolve('./track.task'), name: 'searchTrack' };

const counted = (count: number, one: string, many: string): string =>
  `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;

function whatMayBeMissed(withoutLocation: number, justOutside: number, widthFt: number): string[] {
  return [
    withoutLocation > 0 &&
      `${counted(withoutLocation, 'bridge has', 'bridges have')} no location and cannot be found from a track. Add by number any that the route crosses.`,
    justOutside > 0 &&
      `${counted(justOutside, 'more bridge lies', 'more bridges lie')} within ${2 * widthFt} ft of the track. Widen the search to check.`,
  ].filter((text) => text !== false);
}

/** The bridges that an uploaded track may cross. Nothing is stored: a person confirms them. */
@Injectable()
export class TrackProposals {
  constructor(
    private readonly places: BridgePlaces,
    private readonly threads: Threads,
  ) {}

  async propose(file: TrackSearch['file'], options: unknown): Promise<TrackProposalDto> {
    const { widthFt = SEARCH_WIDTH_FT.usual } = validateInput(TrackOptions, options);
    const { located, unlocated } = await this.places.current();
    const bridges = [...located.values()];
    const places = new Float64Array(bridges.flatMap(({ longitude, latitude }) => [longitude, latitude]));
    const search: TrackSearch = { file, places, widthFt };
    const { passed, justOutside, miles, warnings, lines } = await this.threads.run<SearchedTrack>(
      TASK,
      search,
    );
    if (passed.length > LIMITS.routeBridges) {
      const message = `The track passes ${passed.length} bridges, and a route has at most ${LIMITS.routeBridges}. Narrow the search, or split the track.`;
      throw new InputError({ file: file.name, message });
    }
    return {
      widthFt,
      miles,
      bridges: passed.map(({ index, alongFt, offsetFt }) => ({
        ...bridges[index],
        alongMiles: alongFt / FEET_PER_MILE,
        offsetFt,
      })),
      withoutLocation: unlocated.size,
      warnings: [...whatMayBeMissed(unlocated.size, justOutside, widthFt), ...warnings],
      lines,
    };
  }
}
