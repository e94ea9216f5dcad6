// What a drawing gives of foundations.
import type { RawMapping } from '../../../input/structure.js';
import { isPlaced } from '../../document/ways.js';
import { ask, bars, choose, HOOKS, LEG, need, needed, type Asks } from './ask.js';
import { FOOT } from './upright-asks.js';

const SIZE = need('size', 'Size', 'Length by width by depth, as 1800x1500x450');
const COLUMN = need('column.size', 'Column', 'Width by depth, as 230x450');

const MESH = [
  needed(bars('long', 'Long way', 'At the bottom, as 12@150 or 10-12', LEG)),
  needed(bars('short', 'Short way', 'At the bottom, as 12@150 or 12-12', LEG)),
  bars('top', 'Top mesh', 'Both ways, as 10@200', LEG),
];
const STARTERS = [
  bars('starters', 'Starters', 'The column’s bars, as 6-16', FOOT, ask('lap', 'Lap')),
  bars('ties', 'Starter ties', 'Within the footing, as 8@150'),
];
const SIDE = bars('side', 'Side face', 'Level, round the sides, as 12@150 or 2-12');
const STIRRUPS = bars('stirrups', 'Stirrups', 'Across the width, as 4L-10@200');

export function footingAsks(): Asks {
  return {
    shape: [SIZE, COLUMN, ask('edge_depth', 'Depth at edge', 'Only if the top slopes')],
    bars: [...MESH, ...STARTERS],
    after: [HOOKS],
  };
}

export function combinedFootingAsks(member: RawMapping): Asks {
  const columns = { key: 'columns', usual: ['at', 'width', 'depth'] };
  return {
    shape: [SIZE],
    ...(!isPlaced(member) && { list: columns }),
    bars: [...MESH, STIRRUPS, SIDE, ...STARTERS],
    after: [HOOKS],
  };
}

export function pileCapAsks(): Asks {
  return {
    shape: [
      need('depth', 'Depth', 'The overall depth of the cap'),
      need('piles.count', 'Piles'),
      need('piles.diameter', 'Pile diameter'),
      need('piles.spacing', 'Pile centres'),
      ask('length', 'Length'),
      ask('width', 'Width'),
      COLUMN,
    ],
    bars: [...MESH, SIDE, STIRRUPS, ...STARTERS],
    after: [HOOKS],
  };
}

export function raftAsks(): Asks {
  const extent = ask('extent', 'From the face');
  return {
    shape: [need('depth', 'Thickness'), need('length', 'Length'), need('width', 'Width')],
    bars: [
      ...MESH,
      bars('extra_bottom', 'Bottom extras', 'Under the columns, as 16@150', extent),
      bars('extra_top', 'Top extras', 'Between the columns, as 12@150', extent),
      bars('edge', 'U bars at edges', 'As 10@200', ask('leg', 'Arms')),
      bars('chairs', 'Chairs', 'Size and spacing, as 16@1000'),
    ],
    after: [HOOKS],
  };
}

export function pileAsks(): Asks {
  const [intoCap, leg] = [ask('projection', 'Into the cap'), ask('leg', 'Leg')];
  return {
    shape: [need('diameter', 'Diameter'), need('length', 'Length'), choose('helix', 'Helix', 'No')],
    bars: [
      needed(bars('main', 'Main', 'As 8-16', intoCap, leg)),
      needed(
        bars('ties', 'Ties or helix', 'As 8@200, or in zones from the head: 8@150 (3000)/250'),
      ),
      bars('rings', 'Stiffener rings', 'As 16@1500'),
    ],
  };
}
