// The columns that a consultant's schedule has for each type of member, in its order.

interface Usual {
  /** Those that give a lone member what its place gives one in a building. */
  readonly lone: string;
  readonly size: string;
  /** Shown once any member is designed. */
  readonly loads?: string;
  readonly bars: string;
}

const BEAM_BARS =
  'bars.bottom bars.extra_bottom bars.top bars.extra_top bars.extra_top:left ' +
  'bars.extra_top:right bars.stirrups';
const BASE_BARS = 'bars.long bars.short bars.top';
const SPREAD_LOADS = 'loads.dead loads.live';
const COLUMN_ABOVE = 'column.width column.depth';

const USUAL: Readonly<Record<string, Usual>> = {
  beam: { size: 'width depth', lone: 'span support_width', loads: SPREAD_LOADS, bars: BEAM_BARS },
  lintel: {
    size: 'width depth',
    lone: 'opening bearing',
    loads: SPREAD_LOADS,
    bars: 'bars.bottom bars.top bars.stirrups',
  },
  slab: {
    size: 'depth',
    lone: 'span length support_width',
    loads: SPREAD_LOADS,
    bars: 'bars.main bars.cross bars.top bars.distribution',
  },
  stair: {
    size: 'waist width tread riser',
    lone: 'risers landings support_width',
    loads: SPREAD_LOADS,
    bars: 'bars.main bars.top bars.distribution',
  },
  column: {
    size: 'width depth',
    lone: 'height',
    loads: 'loads.axial loads.moment',
    bars: 'bars.main bars.ties',
  },
  footing: {
    size: 'length width depth',
    lone: COLUMN_ABOVE,
    loads: 'bearing_capacity loads.axial loads.moment',
    bars: `${BASE_BARS} bars.starters bars.ties`,
  },
  'combined-footing': {
    size: 'length width depth',
    lone: 'columns',
    bars: `${BASE_BARS} bars.stirrups`,
  },
  pile: { size: 'diameter length', lone: '', bars: 'bars.main bars.ties bars.rings' },
  'pile-cap': {
    size: 'piles.count piles.diameter piles.spacing depth',
    lone: COLUMN_ABOVE,
    loads: 'piles.capacity loads.axial',
    bars: `${BASE_BARS} bars.side`,
  },
  raft: { size: 'depth', lone: 'length width', bars: `${BASE_BARS} bars.chairs` },
  wall: {
    size: 'thickness',
    lone: 'length height',
    bars: 'bars.vertical bars.horizontal bars.end_bars bars.links',
  },
  'retaining-wall': {
    size: 'height thickness toe heel depth',
    lone: 'length',
    bars: 'bars.earth_face bars.front_face bars.horizontal bars.toe bars.heel bars.distribution',
  },
  section: {
    size: 'width depth',
    lone: '',
    loads: 'forces.moment forces.shear',
    bars: 'tension compression stirrups',
  },
  bars: { size: '', lone: '', bars: 'bars' },
};

const NONE: Usual = { size: '', lone: '', bars: '' };

/** What a type's members are like, which settles the columns that they need. */
export interface Needs {
  readonly placed: boolean;
  readonly lone: boolean;
  readonly designed: boolean;
}

/** The names of the columns that are shown even while they are empty. */
export function usualColumns(type: string, needs: Needs): string[] {
  const { size, lone, loads = '', bars } = USUAL[type] ?? NONE;
  return [
    'id',
    needs.lone ? 'group count' : '',
    needs.placed ? 'at levels' : '',
    size,
    needs.lone ? lone : '',
    needs.designed ? loads : '',
    bars,
    'concrete steel cover.all',
  ].flatMap((names) => names.split(' ').filter(Boolean));
}

/** Bars of one role that a schedule gives in a column for each place: the key, and its values. */
export const PLACES_OF_BARS: Readonly<Record<string, readonly [string, ...string[]]>> = {
  'bars.extra_top': ['support', 'left', 'right', 'ends', 'inner'],
  'bars.top': ['edge', 'long', 'short'],
};

/** Where a schedule's word is not the key's. A type's own comes before the rest. */
export const HEADINGS: Readonly<Record<string, string>> = {
  id: 'Mark',
  group: 'Floor',
  count: 'Nos',
  span: 'Clear span',
  'bars.extra_bottom': 'Curtailed bottom',
  'bars.top:long': 'Top over long edge',
  'bars.top:short': 'Top over short edge',
  'bars.pedestal': 'Pedestal bars',
  'bars.rings': 'Stiffener rings',
  'bars.toe': 'Toe bars',
  'bars.heel': 'Heel bars',
  'bars.key': 'Key bars',
  'raft bars.extra_bottom': 'Extra bottom',
  'slab depth': 'Thickness',
};
