import { ascending, first, largest, last } from '../../common/lists.js';
import {
  circle,
  rectangle,
  worded,
  type DimensionChain,
  type Note,
  type View,
} from '../../model/view.js';
import { placements } from '../../rebar/bar-set.js';
import { levelsOf } from '../column/place/measure.js';
import type { Pile } from './brief.js';
import { centreOf } from './geometry.js';
import { topOf } from './measure.js';
import { setsOf, type PlacedCage } from './place/index.js';

/** How much of the cap is drawn beyond the bars, in mm. */
const STUB = 150;

/** Ring ties get their zones from the drawing itself. */
function pitchChains({ helix, zones, length }: Pile): DimensionChain[] {
  if (!helix || zones.length === 0) return [];
  const stops = [length];
  for (const zone of zones) stops.unshift(first(stops) - zone.length);
  const labels = zones.toReversed().map((zone) => worded`${zone.length}, PITCH ${zone.spacing}`);
  return [{ side: 'left', stops, labels }];
}

/** Where curtailed bars stop. */
function tipChains({ length, main }: Pile): DimensionChain[] {
  const tips = ascending(main.map(({ reach }) => Math.round(length - reach)));
  return tips.length > 1 ? [{ side: 'right', stops: [...tips, length] }] : [];
}

function elevationNotes({ helix, zones }: Pile, cage: PlacedCage): Note[] {
  const notes: Note[] = [];
  if (cage.main.some((pieces) => pieces.length > 1))
    notes.push({ text: 'Alternate bars are lapped at each level, side by side round the cage.' });
  if (helix && zones.length > 0)
    notes.push({ text: 'The helix has 1.5 closing turns at each end of a zone.' });
  return notes;
}

function elevation(pile: Pile, cage: PlacedCage): View {
  const { diameter, length } = pile;
  const heads = cage.main.map(first);
  const top = largest(heads, topOf);
  const tips = heads.flatMap(placements).map(first);
  const reach = largest(tips, ([x]) => Math.max(-x, x - diameter), 0) + STUB;
  return {
    name: 'elevation',
    title: 'Elevation',
    right: 0,
    up: 2,
    bars: setsOf(cage),
    outlines: [
      rectangle('concrete', [0, 0], [diameter, length]),
      rectangle(
        'adjoining',
        [-reach, length],
        [diameter + reach, top + STUB],
        'left',
        'right',
        'top',
      ),
    ],
    dimensions: [
      ...pitchChains(pile),
      ...tipChains(pile),
      { side: 'right', stops: [0, length, top] },
    ],
    notes: elevationNotes(pile, cage),
  };
}

function section(pile: Pile, cage: PlacedCage, place: string, cut: number): View {
  const { diameter } = pile;
  return {
    name: `section-${place}`,
    title: `Section near the ${place}`,
    right: 0,
    up: 1,
    cut,
    bars: setsOf(cage),
    outlines: [circle('concrete', centreOf(pile), diameter / 2)],
    dimensions: [{ side: 'below', stops: [0, diameter], labels: [worded`Ø${diameter}`] }],
  };
}

/** The elevation, a section near the head, and one near the toe if bars are curtailed. */
export function pileViews(pile: Pile, cage: PlacedCage): View[] {
  const levels = cage.rings.flatMap(levelsOf);
  const reaches = ascending(pile.main.map(({ reach }) => Math.round(reach)));
  const nearHead = levels.at(-1) ?? pile.length - first(reaches) / 10;
  const views = [elevation(pile, cage), section(pile, cage, 'head', nearHead)];
  if (reaches.length > 1)
    views.push(section(pile, cage, 'toe', pile.length - last(reaches) + STUB));
  return views;
}
