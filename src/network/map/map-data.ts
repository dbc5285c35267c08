import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import { roundedDown } from '../../engine/rating/phrases';
import { OUTCOMES, type ScreenedBridge } from '../../engine/rating/results';
import { JobsService } from '../../jobs/jobs.service';
import { ScreeningsService } from '../screenings.service';
import { BridgePlaces, type Place, type Places, POSTING_MARKS } from './bridge-places';
import type { MapDto, MapRow } from './map.dto';

const MOST_KEPT = 4;
const NOT_SCREENED = 'not-screened';

export interface PackedMap {
  counts: MapDto['counts'];
  /** The JSON of a MapDto. */
  gzipped: Buffer;
  tag: string;
}

function screenedAs({ posting }: Place, result: ScreenedBridge | undefined): [mark: string, detail: string] {
  if (!result) return [NOT_SCREENED, `Added since the screening. ${posting}`];
  const { outcome, ratingFactor } = result;
  return [
    outcome,
    `${ratingFactor === null ? 'No rating factor' : `Rating factor ${roundedDown(ratingFactor, 2)}`}. ${posting}`,
  ];
}

function mapOf({ day, located, unlocated }: Places, screened?: readonly ScreenedBridge[]): MapDto {
  const results = screened && new Map(screened.map((result) => [result.id, result]));
  const marks = results ? [...OUTCOMES, NOT_SCREENED] : POSTING_MARKS;
  const counts = Object.fromEntries(marks.map((mark) => [mark, 0]));
  const bridges = [...located.values()].map((place): MapRow => {
    const [mark, detail] = results ? screenedAs(place, results.get(place.id)) : [place.status, place.posting];
    counts[mark]++;
    return [place.id, place.name, place.latitude, place.longitude, mark, detail];
  });
  return { day, counts, withoutLocation: [...unlocated].sort(), bridges };
}

/** What the map draws, compressed once and kept until a bridge changes or the day does. */
@Injectable()
export class MapData {
  private kept = { places: undefined as Places | undefined, maps: new Map<string, PackedMap>() };

  constructor(
    private readonly places: BridgePlaces,
    private readonly screenings: ScreeningsService,
    private readonly jobs: JobsService,
  ) {}

  /** Marked by a screening's outcomes, or else by the posting in force. */
  async packed(screeningId = ''): Promise<PackedMap> {
    // A screening that has expired is not found, though its map may still be kept.
    if (screeningId) await this.jobs.get(screeningId);
    const places = await this.places.current();
    if (this.kept.places !== places) this.kept = { places, maps: new Map() };
    const { maps } = this.kept;
    const packed = maps.get(screeningId) ?? (await this.pack(places, screeningId));
    maps.delete(screeningId);
    maps.set(screeningId, packed);
    for (const oldest of [...maps.keys()].slice(0, -MOST_KEPT)) maps.delete(oldest);
    return packed;
  }

  private async pack(places: Places, screeningId: string): Promise<PackedMap> {
    const map = mapOf(
      places,
      screeningId ? (await this.screenings.get(screeningId, 'all')).bridges : undefined,
    );
    const gzipped = await promisify(gzip)(JSON.stringify(map));
    return {
      counts: map.counts,
      gzipped,
      tag: `W/"${createHash('sha256').update(gzipped).digest('base64url')}"`,
    };
  }
}
