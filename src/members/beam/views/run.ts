// What the elevation of a beam in a building shows of the members that it meets.
import { first, inWords, last, unique } from '../../../common/lists.js';
import type { Stretch } from '../../../common/plan.js';
import type { BeamAcross, Junction, Neighbourhood } from '../../../model/neighbourhood.js';
import {
  rectangle,
  worded,
  type DimensionChain,
  type Legend,
  type Note,
  type Outline,
  type View,
} from '../../../model/view.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import type { Beam } from '../geometry/index.js';
import { borrowedInElevation, legendsInLine, outlinesInLine } from './in-line.js';
import { stubOver, tipLevels } from './stubs.js';

/** Levels within this of each other are the same, in mm. */
const TOLERANCE = 1;

function middleOf({ from, to }: Stretch): number {
  return (from + to) / 2;
}

function columnStubs(beam: Beam, bars: readonly BarSet[], junction: Junction): Outline[] {
  const { from, to, columnBelow, columnAbove } = junction;
  const { lowest, highest } = stubOver(beam, tipLevels(bars, junction));
  return [
    ...(columnBelow ? [rectangle('support', [from, lowest], [to, 0], 'bottom')] : []),
    ...(columnAbove ? [rectangle('support', [from, beam.depth], [to, highest], 'top')] : []),
  ];
}

/** A beam that holds this one up is hatched where it is the deeper. */
function beamsAcross({ role, beams, columnBelow }: Junction): Outline[] {
  return beams.flatMap(({ from, to, bottom, top }) => {
    const isBearer = role === 'support' && !columnBelow && bottom < -TOLERANCE;
    const section = rectangle('hidden', [from, isBearer ? 0 : bottom], [to, top]);
    return isBearer ? [section, rectangle('support', [from, bottom], [to, 0])] : [section];
  });
}

function idsOf(beams: readonly BeamAcross[]): string {
  return unique(beams.map(({ id }) => id)).join(', ');
}

function supportLegend(junction: Junction): Legend {
  const { at, columnBelow, columnAbove, beams } = junction;
  if (!columnBelow) return { at: middleOf(junction), lines: [`BEAM ${idsOf(beams)}`, `at ${at}`] };
  const others = [
    ...(columnAbove && columnAbove !== columnBelow ? [`${columnAbove} above`] : []),
    ...(beams.length > 0 ? [`${idsOf(beams)} across`] : []),
  ];
  return { at: middleOf(junction), lines: [`COL ${columnBelow} at ${at}`, ...others] };
}

function spanLegends({ spans }: Beam, { reaches }: Neighbourhood): Legend[] {
  return spans.flatMap((span) => {
    const at = middleOf(span);
    const reach = reaches.find(({ from, to }) => from <= at && at < to);
    return reach ? { at, lines: [reach.id] } : [];
  });
}

/** For what stands on the beam, hangs from it or crosses it between its supports. */
function landingNote({ depth }: Beam, junction: Junction): Note {
  const { role, at, columnAbove, beams } = junction;
  const x = middleOf(junction);
  if (columnAbove) return { text: `COL ${columnAbove} at ${at}`, at: [x, depth], side: 'above' };
  const text = `BEAM ${idsOf(beams)} ${role === 'carried' ? 'CARRIED' : 'CROSSES'}`;
  return { text, at: [x, depth], side: 'above' };
}

/** In mm. A leg that passes the beam's face by less is not dimensioned. */
const LEAST_PROJECTION = 25;

/** How far the legs in an end column go below the soffit, and above the top. */
function legStops({ depth }: Beam, bars: readonly BarSet[], support: Stretch): number[] {
  const levels = tipLevels(bars, support)
    .map(Math.round)
    .filter((level) => level <= -LEAST_PROJECTION || level >= depth + LEAST_PROJECTION);
  return unique([Math.min(0, ...levels), 0, depth, Math.max(depth, ...levels)]);
}

function heights(beam: Beam, bars: readonly BarSet[]): DimensionChain[] {
  const left = legStops(beam, bars, first(beam.supports));
  const right = legStops(beam, bars, last(beam.supports));
  const chains: DimensionChain[] = [{ side: 'left', stops: left }];
  if (right.length === 2 || right.join() === left.join()) return chains;
  const labels = right.map((stop) => (stop === 0 ? null : undefined));
  return [...chains, { side: 'right', stops: right, labels }];
}

const EMPTY_CORNERS: Note = {
  text: 'Some stirrup corners are empty, to pass the joints: tie the bars where they lie.',
};

/** A lone beam's elevation, less its supports and its depth, as a run in a building. */
export function asRun(view: View, beam: Beam, round: Neighbourhood): View {
  const { junctions, at, alsoAt, level } = round;
  const supports = junctions.filter(({ role }) => role === 'support');
  const landings = junctions.filter(({ role }) => role !== 'support');
  const others = alsoAt.length > 0 ? [{ text: `Also at ${inWords(alsoAt)}.` }] : [];
  return {
    ...view,
    subtitle: worded`${beam.width} × ${beam.depth}, at ${at}`,
    pulledOut: false,
    outlines: [
      ...view.outlines,
      ...outlinesInLine(beam, view.bars, round),
      ...junctions.flatMap((junction) => columnStubs(beam, view.bars, junction)),
      ...junctions.flatMap(beamsAcross),
    ],
    dimensions: [...heights(beam, view.bars), ...view.dimensions],
    level: { at: [beam.length, beam.depth], level },
    legends: [
      ...supports.map(supportLegend),
      ...spanLegends(beam, round),
      ...legendsInLine(beam, view.bars, round),
    ],
    notes: [
      ...landings.map((each) => landingNote(beam, each)),
      ...borrowedInElevation(beam),
      ...others,
      ...(view.notes ?? []),
      ...(round.leavesACorner ? [EMPTY_CORNERS] : []),
    ],
  };
}
