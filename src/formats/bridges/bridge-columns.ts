import { column } from '../table/columns';

/** In the order of an export. Each key is the engine's name for the value. */
export const BRIDGE_COLUMNS = {
  id: column('bridge_id', 'bridgeid bridgenumber bridgeno bin structurenumber', 'text', 'required'),
  name: column('name', 'name bridgename', 'text', 'optional'),
  unit: column('unit', 'unit unitname', 'text', 'guarded'),
  spans: column('spans_ft', 'spans span spanlengths spanlength', 'length', 'required'),
  lanes: column('lanes', 'lanes numberoflanes nooflanes trafficlanes', 'number', 'required'),
  adtt: column('adtt', 'adtt', 'count', 'guarded'),
  status: column(
    'status',
    'status bridgestatus postingstatus currentstatus operationalstatus operatingstatus openclosed openpostedclosed closed posted',
    'text',
    'guarded',
  ),
  notGoverning: column('not_governing', 'notgoverning', 'text', 'guarded'),
  conditionRating: column('condition_rating', 'conditionrating condition', 'number', 'required'),
  systemFactor: column('system_factor', 'systemfactor phis φs', 'number', 'required'),
  material: column('material', 'material', 'text', 'required'),
  effect: column('effect', 'effect loadeffect', 'text', 'required'),
  at: column('at_ft', 'at position', 'length', 'required'),
  resistance: column('resistance', 'resistance nominalresistance rn', 'effect', 'required'),
  phi: column('phi', 'phi φ resistancefactor', 'number', 'required'),
  dc1: column('dc1', 'dc1', 'effect', 'required'),
  dc2: column('dc2', 'dc2', 'effect', 'required'),
  dw: column('dw', 'dw', 'effect', 'required'),
  dfOneLane: column('df_one_lane', 'dfonelane df1lane onelanedf', 'number', 'guarded'),
  dfMultiLane: column('df_multi_lane', 'dfmultilane multilanedf', 'number', 'guarded'),
  girderSpacing: column('girder_spacing_ft', 'girderspacing', 'length', 'guarded'),
  effectiveSpan: column('effective_span_ft', 'effectivespan', 'length', 'guarded'),
  stiffness: column('stiffness', 'stiffness relativestiffness', 'number', 'guarded'),
  limitState: column('service_limit_state', 'servicelimitstate', 'text', 'guarded'),
  liveLoadCapacity: column('service_capacity', 'servicecapacity', 'effect', 'guarded'),
  latitude: column('latitude', 'latitude lat', 'number', 'optional'),
  longitude: column('longitude', 'longitude lon long lng', 'number', 'optional'),
  note: column('note', 'note', 'text', 'optional'),
  unitKey: column('unit_key', 'unitkey', 'text', 'optional'),
  details: column('details_json', 'detailsjson', 'text', 'optional'),
};

export type BridgeColumn = keyof typeof BRIDGE_COLUMNS;
