// Footings, caps and rafts: in section along their length, and in plan.
import { evenly } from '../../../rebar/spacing.js';
import {
  bar,
  detail,
  dots,
  length,
  levels,
  link,
  outline,
  uprights,
  usual,
  type Drawing,
  type Part,
  type Typed,
} from './parts.js';

const PLAN = 'M244 34h96v66h-96z';
const PAD = 'M40 60H210V102H40z';
const COLUMN = 'column.size column column.width column.depth columns.width columns.depth';

function meshes(): Part[] {
  const legs = (y: number, rise: number): string => uprights([46, 204], y, y + rise);
  return [
    usual(
      bar('bars.long', `M46 96H204${levels(evenly(76, 94, 3), 248, 336)}`, [66, 96], [58, 122]),
    ),
    usual(bar('bars.short', dots(evenly(54, 196, 10), 92), [180, 92], [186, 122])),
    usual(bar('bars.short', uprights(evenly(250, 270, 3), 38, 96))),
    bar('bars.top', 'M52 66H198', [196, 66], [204, 46]),
    bar('bars.side', dots([49, 201], 80), [49, 80], [30, 48]),
    link('bars.stirrups', uprights(evenly(84, 166, 7), 64, 98), [125, 98], [122, 122]),
    detail(bar('bars.long.leg bars.short.leg hooks', legs(96, -22), [204, 82], [224, 76])),
    detail(bar('bars.top.leg', legs(66, 20), [204, 76], [224, 76])),
  ];
}

function sizes(): Part[] {
  return [
    outline('size', PLAN, [292, 118]),
    length('length', [244, 28], [340, 28]),
    length('width', [346, 34], [346, 100], [340, 114]),
    length('depth', [34, 60], [34, 102]),
  ];
}

/** Columns by their centres in the section. The first has the labels. */
function starters(centres: readonly [number, ...number[]]): Part[] {
  const [x] = centres;
  const each = (path: (centre: number) => string): string => centres.map(path).join('');
  const feet = each((at) => `M${at - 7} 88h-14M${at + 7} 88h14`);
  const bars = each((at) => uprights([at - 7, at + 7], 14, 88)) + feet;
  const ties = each((at) => levels([70, 80], at - 9, at + 9));
  return [
    bar('bars.starters', bars, [x + 7, 22], [x + 50, 16]),
    link('bars.ties', ties, [x + 9, 70], [x + 42, 34]),
    detail(bar('bars.starters.foot', feet, [x - 16, 88], [x - 36, 46])),
    detail(length('bars.starters.lap', [x - 18, 14], [x - 18, 60])),
    length(COLUMN, [x - 12, 8], [x + 12, 8], [x - 42, 12]),
  ];
}

function columns(centres: readonly number[]): string {
  const inPlan = (at: number): number => 244 + ((at - 40) * 96) / 170;
  return centres.map((at) => `M${at - 12} 60V12h24v48zM${inPlan(at) - 6} 62v10h12V62z`).join('');
}

export function footingSketch(typed: Typed): Drawing {
  const pad = typed('edge_depth') ? 'M40 76l68-16h34l68 16v26H40z' : PAD;
  const edge = length('edge_depth', [216, 76], [216, 102], [224, 114]);
  return {
    concrete: pad + columns([125]) + PLAN,
    parts: [...meshes(), ...starters([125]), ...sizes(), edge],
  };
}

export function combinedFootingSketch(): Drawing {
  const place = detail(length('columns.at', [40, 52], [76, 52], [44, 46]));
  return {
    concrete: PAD + columns([76, 174]) + PLAN,
    parts: [...meshes(), ...starters([76, 174]), ...sizes(), place],
  };
}

export function pileCapSketch(): Drawing {
  return {
    concrete: `${PAD}M80 102v28h18v-28zM152 102v28h18v-28z${columns([125])}${PLAN}`,
    parts: [
      ...meshes(),
      ...starters([125]),
      ...sizes(),
      detail(length('piles.diameter piles.count', [152, 110], [170, 110], [136, 114])),
      detail(length('piles.spacing', [89, 114], [161, 114])),
    ],
  };
}

export function raftSketch(): Drawing {
  const extraBottom = 'M56 87h40M154 87h40';
  return {
    concrete: PAD + columns([76, 174]) + PLAN,
    parts: [
      ...meshes(),
      ...sizes(),
      bar('bars.extra_bottom bars.extra_bottom.extent', extraBottom, [94, 87], [122, 122]),
      bar('bars.extra_top bars.extra_top.extent', 'M96 71h58', [125, 71], [125, 46]),
      bar('bars.edge bars.edge.leg', 'M62 70H44v19h18', [44, 76], [30, 48]),
      bar('bars.chairs', 'M130 90h4V69h12v21h4', [146, 74], [132, 28]),
    ],
  };
}
