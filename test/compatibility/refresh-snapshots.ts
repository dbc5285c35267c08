import { writeFileSync } from 'node:fs';
import { SNAPSHOTS } from './interfaces/snapshots';

/** Takes additions into the snapshots. `--force` takes removals too, for what was never released. */
export async function main(args: string[]): Promise<void> {
  for (const snapshot of SNAPSHOTS) {
    const json = await snapshot.take();
    const broken = args.includes('--force') ? [] : snapshot.brokenBy(json);
    if (broken.length > 0) {
      throw new Error(
        [`${snapshot.name} is left as it was, because programs would break:`, ...broken].join('\n  '),
      );
    }
    writeFileSync(snapshot.file, json);
    console.log(`Wrote ${snapshot.file}`);
  }
}
