import { SNAPSHOTS } from './interfaces/snapshots';

it.each(SNAPSHOTS)('still offers everything in $name', async (snapshot) => {
  expect(Object.keys(snapshot.kept().offers).length).toBeGreaterThan(20);
  expect(snapshot.brokenBy(await snapshot.take())).toEqual([]);
});
