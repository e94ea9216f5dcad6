// What the user is told of their own bars and figures.
import {
  first,
  indices,
  inWords,
  largest,
  last,
  minBy,
  sum,
  unique,
  zip,
} from '../../common/lists.js';
import { figure, roundUp } from '../../common/numbers.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { FIT_TOLERANCE } from '../../rebar/clashes.js';
import { bendReach, legDimension } from '../../rebar/shape.js';
import { isExtra, type MainBars } from './bars.js';
import { mayEnterColumn, statesAnchorage } from './brief/index.js';
import { clearOf, developmentOf, lengthOnBar } from './brief/lengths.js';
import type { Beam, Span } from './geometry/index.js';
import { isFromTheUser } from './place/shared.js';

function hasUsualLength({ role, extent, from, to }: MainBars): boolean {
  return isExtra(role) && !extent && from === undefined && to === undefined;
}

export function givenAssumptions(beam: Beam): string[] {
  const { given } = beam.brief;
  const theirs = given.main.filter((bars) => isFromTheUser(beam, bars));
  const sentences: [applies: boolean, string][] = [
    [
      theirs.some(({ hooks, leg, anchorage }) => !hooks && !leg && !anchorage),
      'Where no hooks are stated, the ends of given bars are detailed for anchorage.',
    ],
    [
      statesAnchorage(given),
      'A stated anchorage is measured from the face of an end support, along the outside of the ' +
        'bar. Legs that would meet stand one behind the other, and lean to pass the bars.',
    ],
    [
      given.main.some(({ hooks, anchorage }) => hooks && anchorage),
      'Where bars have both hooks and an anchorage, the hooks are only at a free tip.',
    ],
    [
      given.main.some(hasUsualLength),
      'Given extra bars with no extent run 0.3 of the clear span on top, and to 0.1 or 0.15 of ' +
        'it from the supports at the bottom; or further if the moments need it.',
    ],
    [given.alone, 'No bars are added to those that are given (add_bars: false).'],
  ];
  return sentences.filter(([applies]) => applies).map(([, sentence]) => sentence);
}

/** The face of an end support, and the way into it. */
interface EndFace {
  readonly x: number;
  readonly inward: -1 | 1;
}

function endFaces({ spans }: Beam): EndFace[] {
  const left = first(spans);
  const right = last(spans);
  return [
    ...(left.left ? [{ x: left.from, inward: -1 } as const] : []),
    ...(right.right ? [{ x: right.to, inward: 1 } as const] : []),
  ];
}

/** Along the outside of a bar, in mm; or nothing if it does not cross the face. */
function runPast({ path, shape, offsets }: BarSet, { x, inward }: EndFace): number[] {
  const face = x - first(offsets)[0];
  const along = path.filter(({ kind, from, to }) => kind === 'straight' && to[0] - from[0] > 1);
  const body = inward < 0 ? along[0] : along.at(-1);
  if (!body) return [];
  const extreme =
    (inward < 0 ? body.from : body.to)[0] +
    inward * bendReach(shape, inward < 0 ? body.index - 1 : body.index);
  const inSupport = inward * (extreme - face);
  if (inSupport <= 0) return [];
  const beyond = indices(shape.legs.length).filter((leg) => inward * (leg - body.index) > 0);
  return [inSupport + sum(beyond, (leg) => legDimension(shape, leg))];
}

/** Bars that end short of what they might be expected to have. */
interface ShortEnd {
  readonly set: BarSet;
  readonly run: number;
  readonly expected: number;
}

function shortEnds(
  beam: Beam,
  sets: readonly BarSet[],
  expect: (set: BarSet) => number,
): ShortEnd[] {
  const ends = sets.flatMap((set) =>
    endFaces(beam)
      .flatMap((face) => runPast(set, face))
      .map((run) => ({ set, run, expected: expect(set) })),
  );
  return ends.filter(({ run, expected }) => run < expected - FIT_TOLERANCE);
}

function describeShortEnds(ends: readonly ShortEnd[], what: string): string | undefined {
  const worst = minBy(ends, ({ run, expected }) => run / expected);
  if (!worst) return undefined;
  const roles = unique(ends.map(({ set }) => set.role.replace('_', ' ')));
  return (
    `${inWords(roles)} bars end short of ${what} past the face of an end support ` +
    `(${figure(worst.run, 0)} of ${figure(worst.expected, 0)}, at the least)`
  );
}

/** Of bars whose anchorage the user has not stated. */
function shortOfDevelopment(beam: Beam, main: readonly BarSet[]): string[] {
  const unstated = beam.brief.given.main.filter(({ anchorage }) => !anchorage);
  const given = main.filter(
    (set) => set.origin === 'given' && unstated.some((bars) => isOf(set, bars)),
  );
  const ends = shortEnds(beam, given, (set) => developmentOf(beam.brief, set));
  const fault = describeShortEnds(ends, 'Ld');
  if (!fault) return [];
  return [
    `The given ${fault}: if the drawing runs them further, write anchorage: Ld, 50d or a length.`,
  ];
}

function isOf(set: BarSet, { role, groups }: MainBars): boolean {
  return role === set.role && groups.some(({ size }) => size === set.size);
}

function designedShortOfStated(beam: Beam, main: readonly BarSet[]): string[] {
  const { anchorage } = beam.brief.given;
  if (!anchorage) return [];
  const ours = main.filter(({ origin, dictatedLegs }) => origin === 'designed' && !dictatedLegs);
  const ends = shortEnds(beam, ours, (set) => lengthOnBar(anchorage, beam.brief, set));
  const fault = describeShortEnds(ends, 'the stated anchorage');
  return fault ? [`The designed ${fault}, as the beam has no more room for their legs.`] : [];
}

/** The run that is stated for a set which must stay within the beam, in mm; or 0. */
function statedWithinBeam({ brief }: Beam, set: BarSet): number {
  const { main, wishes } = brief.given;
  const face = set.role.endsWith('top') ? 'top' : 'bottom';
  if (mayEnterColumn(brief, face)) return 0;
  const entries = set.origin === 'given' ? main.filter((bars) => isOf(set, bars)) : [wishes[face]];
  const runs = entries.map((bars) =>
    bars?.anchorage ? lengthOnBar(bars.anchorage, brief, set) : 0,
  );
  return runs.length > 0 ? Math.min(...runs) : 0;
}

function cutShortOfStated(beam: Beam, main: readonly BarSet[]): string[] {
  return main.flatMap((set) => {
    const ends = shortEnds(beam, [set], () => statedWithinBeam(beam, set));
    const worst = minBy(ends, ({ run }) => run);
    if (!worst) return [];
    return [
      `The ${set.role.replace('_', ' ')} ${set.size.diameter} mm bars have ` +
        `${figure(worst.run, 0)} of their stated anchorage of ${figure(worst.expected, 0)}: they ` +
        `are cut to what can be bent within the ${beam.brief.noun}. For the rest, use smaller ` +
        'bars, a greater depth or a longer bearing.',
    ];
  });
}

/** A column's height is asked for to this, in mm. */
const COLUMN_STEP = 10;

/** Where a stated anchorage takes legs out of the beam, and no column is known to be there. */
function legsInColumns({ brief, depth, supports }: Beam, main: readonly BarSet[]): string[] {
  const { arrangement, materials, given, noun } = brief;
  if (!statesAnchorage(given) || noun === 'lintel') return [];
  const tips = main.flatMap(({ path }) => [first(path).from[2], last(path).to[2]]);
  const below = roundUp(
    largest(tips, (z) => materials.covers.bottom - z, 0),
    COLUMN_STEP,
  );
  const above = roundUp(
    largest(tips, (z) => z + materials.covers.top - depth, 0),
    COLUMN_STEP,
  );
  // At a restrained end, the verifier says the same of the legs that turn down.
  const knownBelow =
    arrangement.columnBelow !== undefined || supports.some((each) => each.restrained);
  const knownAbove = arrangement.saysColumnAbove !== undefined || arrangement.columnAbove;
  return [
    ...(below > 0 && !knownBelow ? [columnWarning('top', below, 'below')] : []),
    ...(above > 0 && !knownAbove ? [columnWarning('bottom', above, 'above')] : []),
  ];
}

function columnWarning(face: string, height: number, side: string): string {
  return (
    `The legs of the ${face} bars need ${height} mm of column ${side} the beam. Write ` +
    `column_${side}: true if it is there, or false to have them turned back within the beam.`
  );
}

function centresOf(span: Span): number {
  const supports = [span.left, span.right];
  return (
    clearOf(span) + sum(supports, (support) => (support ? (support.to - support.from) / 2 : 0))
  );
}

/** A plan's figure is often typed as the effective span, which wide supports make shorter. */
function longerThanCentres({ brief, spans }: Beam): string[] {
  const { measured, cantilever } = brief.arrangement;
  if (measured !== 'effective') return [];
  const own = spans.filter(({ left, right }) => cantilever || (left && right));
  const pairs = zip(own, brief.arrangement.spans);
  const [span, typed] = pairs.find(([each, length]) => centresOf(each) - length >= 1) ?? [];
  if (!span || !typed) return [];
  return [
    `An effective_span of ${figure(typed)} makes the clear span ${figure(clearOf(span))}, which is ` +
      `${figure(centresOf(span) - typed)} longer than if it is from centre to centre of the ` +
      `supports. If it is, write centres: ${figure(typed)}.`,
  ];
}

export function givenWarnings(beam: Beam, sets: readonly BarSet[]): string[] {
  const main = sets.filter(({ role }) => /top$|bottom$|bent_up/.test(role));
  // In a building, ends are judged in the real concrete.
  if (beam.brief.surroundings) return [];
  return [
    ...legsInColumns(beam, main),
    ...longerThanCentres(beam),
    ...shortOfDevelopment(beam, main),
    ...cutShortOfStated(beam, main),
    ...designedShortOfStated(beam, main),
  ];
}
