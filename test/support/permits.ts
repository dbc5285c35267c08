import { BridgeEditor } from '../../src/bridges/bridge-editor';
import { BridgesService } from '../../src/bridges/bridges.service';
import type { Bridge } from '../../src/engine/bridge';
import { addDays, Calendar } from '../../src/settings/calendar';
import { exampleBridge, PERMIT_TRUCK } from './bridges';
import type { TestApp } from './test-app';

/** Resistances of the worked example's bridge at which its permit truck, on a single trip, gets each outcome. */
export const RESISTANCE = { approved: 6000, review: 4000, reviewAtCrawl: 3500, denied: 3000 };

/** The worked example has 1.3326 at Rn 4000, and 2325 kip-ft of factored dead load. */
export const singleTripFactor = (resistance: number) => (1.3326 * (resistance - 2325)) / (4000 - 2325);

export function permitRequest(route: string[], changes: object = {}) {
  return {
    applicant: { name: 'Example Hauling' },
    vehicle: PERMIT_TRUCK,
    category: 'special-hauling',
    route,
    ...changes,
  };
}

/** Steps that the tests of decisions and rules share. */
export function permitOffice(app: TestApp) {
  let bridges = 0;
  afterEach(() => jest.restoreAllMocks());
  return {
    day: (daysFromToday: number) => addDays(app.get(Calendar).today(), daysFromToday),

    /** Until the test ends. */
    passDays(days: number) {
      const calendar = app.get(Calendar);
      const day = addDays(calendar.today(), days);
      jest.spyOn(calendar, 'dayOf').mockReturnValue(day);
    },

    async addBridge(resistance = RESISTANCE.approved, changes: Partial<Bridge> = {}) {
      const bridge = { ...exampleBridge({ resistance }), id: `T-${++bridges}`, ...changes };
      await app.get(BridgeEditor).create(bridge, app.actors.engineer);
      return bridge.id;
    },

    async changeBridge(id: string, change: number | Partial<Bridge>) {
      const { version } = await app.get(BridgesService).get(id);
      const edit = (bridge: Bridge) =>
        typeof change === 'number'
          ? { ...bridge, units: exampleBridge({ resistance: change }).units }
          : { ...bridge, ...change };
      await app.get(BridgeEditor).update(id, version, edit, app.actors.engineer);
    },

    async issue(route: string[], changes: object = {}) {
      return (await app.api.clerk.post('/api/v1/decisions').send(permitRequest(route, changes)).expect(201))
        .body;
    },

    async trial(route: string[], changes: object = {}) {
      return (
        await app.api.clerk.post('/api/v1/decisions/trial').send(permitRequest(route, changes)).expect(200)
      ).body;
    },

    read: async (path: string) => (await app.api.all.get(`/api/v1/${path}`).expect(200)).body,

    letter: async (id: string): Promise<Buffer> =>
      (await app.api.clerk.get(`/api/v1/decisions/${id}/letter`).responseType('blob').expect(200)).body,
  };
}
