import { ascending, neighbours } from '../../common/lists.js';
import { roundDown } from '../../common/numbers.js';
import type { Vec2 } from '../../common/vectors.js';
import {
  rectangle,
  worded,
  type DimensionChain,
  type Note,
  type Outline,
  type View,
} from '../../model/view.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { startLevel, tipLevel } from '../column/place/measure.js';
import type { Wall } from './brief/index.js';
import {
  baseLevels,
  baseTop,
  baseWidth,
  faceAt,
  outlineOf,
  STEM_FACES,
  type Profile,
  type StemFace,
} from './geometry.js';
import { setsOf, type PlacedWall } from './place/index.js';
import type { Layer } from './place/lengthwise.js';

/** How far the surface of the fill is drawn past the heel, in mm. */
const PAST_HEEL = 200;

function stopsAt(...places: number[]): number[] {
  return ascending(places.map(Math.round));
}

function sizeChains(profile: Profile): DimensionChain[] {
  const { toe, thickness, height, key } = profile;
  const width = baseWidth(profile);
  const [underside, top] = baseLevels(profile);
  const ofKey: DimensionChain[] = key
    ? [{ side: 'below', stops: stopsAt(0, key.at, key.at + key.width) }]
    : [];
  return [
    { side: 'above', stops: stopsAt(...STEM_FACES.map((face) => faceAt(profile, face, height))) },
    ...ofKey,
    { side: 'below', stops: stopsAt(0, toe, toe + thickness, width) },
    { side: 'below', stops: [0, width] },
    { side: 'left', stops: stopsAt(0, underside, top, top + height) },
  ];
}

/** Up from the base: to each cut-off, and to each lap of a face. */
function barChains(floor: number, { through, curtailed, front }: PlacedWall): DimensionChain[] {
  const laps = (course: readonly BarSet[], side: 'left' | 'right'): DimensionChain[] =>
    neighbours(course).map(([lower, upper]) => {
      const from = startLevel(upper);
      const lap = roundDown(tipLevel(lower) - from, 5);
      const stops = stopsAt(floor, from, from + lap);
      const label = worded`LAP ${lap}`;
      return { side, stops, labels: stops.length > 2 ? [undefined, label] : [label] };
    });
  const cutOffs: DimensionChain[] =
    curtailed.length > 0
      ? [{ side: 'right', stops: stopsAt(floor, ...curtailed.map(tipLevel)) }]
      : [];
  return [...cutOffs, ...laps(through, 'right'), ...laps(front, 'left')];
}

function sectionNotes({ profile }: Wall, { curtailed }: PlacedWall, fill: Vec2): Note[] {
  const notes: Note[] = [{ text: 'FILL', at: fill, side: 'above' }];
  if (curtailed.length > 0)
    notes.push({ text: 'Curtailed bars lie between the other bars of the earth face.' });
  if (profile.key) notes.push({ text: 'Cast the key against undisturbed ground.' });
  return notes;
}

/** It is cut near an end, short of any lap in the bars along the wall. */
function section(wall: Wall, placed: PlacedWall): View {
  const { profile, materials } = wall;
  const crest = baseTop(profile) + profile.height;
  const surface: Vec2[] = [
    [faceAt(profile, 'earth', profile.height), crest],
    [baseWidth(profile) + PAST_HEEL, crest],
  ];
  return {
    name: 'section',
    title: 'Section',
    right: 1,
    up: 2,
    cut: materials.covers.end + PAST_HEEL,
    bars: setsOf(placed),
    outlines: [
      { kind: 'concrete', points: outlineOf(profile), closed: true },
      { kind: 'adjoining', points: surface },
    ],
    dimensions: [...barChains(baseTop(profile), placed), ...sizeChains(profile)],
    notes: sectionNotes(wall, placed, [baseWidth(profile), crest]),
  };
}

function setsIn(layers: readonly Layer[], ...places: Layer['place'][]): BarSet[] {
  return layers.filter(({ place }) => places.includes(place)).flatMap(({ sets }) => sets);
}

function lapNotes(bars: readonly BarSet[]): Note[] {
  const lapped = bars.some(
    ({ spliced, role }) => spliced && ['horizontal', 'distribution'].includes(role),
  );
  return lapped
    ? [{ text: 'Laps along the wall are staggered: each call-out is for every other bar.' }]
    : [];
}

function elevation({ profile, length }: Wall, placed: PlacedWall, face: StemFace): View {
  const [underside, top] = baseLevels(profile);
  const uprights = face === 'earth' ? [...placed.through, ...placed.curtailed] : placed.front;
  const bars = [...uprights, ...setsIn(placed.layers, face)];
  return {
    name: `${face}-face`,
    title: face === 'earth' ? 'Earth face' : 'Front face',
    right: 0,
    up: 2,
    typical: true,
    bars,
    outlines: [
      rectangle('concrete', [0, top], [length, top + profile.height]),
      rectangle('concrete', [0, underside], [length, top]),
    ],
    dimensions: [{ side: 'below', stops: [0, length] }],
    notes: lapNotes(bars),
  };
}

function basePlan({ profile, length }: Wall, placed: PlacedWall): View {
  const width = baseWidth(profile);
  const top = [...placed.heel, ...setsIn(placed.layers, 'heel')];
  const bars = [...placed.toe, ...setsIn(placed.layers, 'toe'), ...top];
  const stem: Outline = rectangle('adjoining', [0, profile.toe], [length, width - profile.heel]);
  return {
    name: 'base',
    title: 'Plan of the base',
    right: 0,
    up: 1,
    typical: true,
    bars,
    ...(top.length > 0 && { top }),
    outlines: [rectangle('concrete', [0, 0], [length, width]), stem],
    dimensions: [
      { side: 'below', stops: [0, length] },
      { side: 'left', stops: stopsAt(0, profile.toe, width - profile.heel, width) },
    ],
    notes: lapNotes(bars),
  };
}

function keyElevation({ profile, length }: Wall, placed: PlacedWall): View {
  const [underside, top] = baseLevels(profile);
  const bars = [...placed.key, ...setsIn(placed.layers, 'key')];
  return {
    name: 'key',
    title: 'Key',
    right: 0,
    up: 2,
    typical: true,
    bars,
    outlines: [
      rectangle('concrete', [0, 0], [length, underside]),
      rectangle('adjoining', [0, underside], [length, top]),
    ],
    dimensions: [{ side: 'below', stops: [0, length] }],
    notes: lapNotes(bars),
  };
}

/** The section, and then each part that has bars, seen along its length. */
export function wallViews(wall: Wall, placed: PlacedWall): View[] {
  const views = [
    section(wall, placed),
    ...STEM_FACES.map((face) => elevation(wall, placed, face)),
    basePlan(wall, placed),
    keyElevation(wall, placed),
  ];
  return views.filter(({ bars }) => bars.length > 0);
}
