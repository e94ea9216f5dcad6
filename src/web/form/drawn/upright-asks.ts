// What a drawing gives of columns and walls.
import type { RawMapping } from '../../../input/structure.js';
import { ask, bars, choose, links, need, needed, onlyIf, type Asks } from './ask.js';

const LAP = ask('lap', 'Lap', 'With the bars above: mm or 50d');
export const FOOT = ask('foot', 'Foot', 'The outside length of the bend on the mesh: mm or 20d');

export function columnAsks({ footing_depth: footing }: RawMapping): Asks {
  const mainHelp = 'All the upright bars, as 8-16 or 4-20+4-16';
  return {
    shape: [
      need('size', 'Size', 'Width by depth, as 230x450'),
      ask('diameter', 'Or diameter'),
      need('height', 'Floor to floor'),
      ask('floor_depth', 'Beam depth'),
      choose('top', 'At the top', 'Lap'),
      ask('footing_depth', 'Footing depth', 'Only if these bars start on feet in the footing'),
    ],
    bars: [
      needed(bars('main', 'Main', mainHelp, LAP, ...onlyIf(footing !== undefined, FOOT))),
      needed(links('ties', 'Ties')),
      bars('cross_links', 'Cross links', 'Single legs: how many at each tie, and size, as 2-8'),
      bars('inner_ties', 'Inner ties', 'Closed: how many at each tie, and size, as 1-8'),
    ],
  };
}

export function wallAsks({ footing_depth: footing }: RawMapping): Asks {
  return {
    shape: [
      need('thickness', 'Thickness'),
      need('length', 'Length'),
      need('height', 'Height'),
      choose('top', 'At the top', 'Free'),
      ask('footing_depth', 'Footing depth'),
    ],
    bars: [
      needed(bars('vertical', 'Vertical', 'On each face, as 12@200')),
      needed(bars('horizontal', 'Horizontal', 'On each face, as 10@200')),
      bars('end_bars', 'U bars at the ends', 'As 10@200'),
      bars('links', 'Links', 'Between the faces, each way, as 8@600'),
      ...onlyIf(footing !== undefined, bars('starters', 'Starters', 'As 12@200', FOOT)),
    ],
  };
}

export function retainingWallAsks(): Asks {
  const leg = ask('leg', 'Leg');
  return {
    shape: [
      need('length', 'Length'),
      need('height', 'Stem height'),
      need('thickness', 'Stem at foot', 'Its thickness on the base'),
      ask('top_thickness', 'Stem at top', 'Its thickness there, if it tapers'),
      need('toe', 'Toe'),
      need('heel', 'Heel'),
      need('depth', 'Base thickness'),
    ],
    bars: [
      needed(bars('earth_face', 'Earth face', 'The main bars of the stem, as 16@150', leg)),
      bars('curtailed', 'Curtailed', 'Between those, as 16@150', ask('extent', 'Up to')),
      bars('front_face', 'Front face', 'Upright, as 10@200'),
      needed(bars('horizontal', 'Horizontal', 'On both faces, as 10@200')),
      needed(bars('toe', 'Base, bottom', 'Across the base, as 12@150', leg)),
      needed(bars('heel', 'Base, top', 'Across the base, as 12@150', leg)),
      needed(bars('distribution', 'Distribution', 'Along the base, as 10@200')),
    ],
  };
}
