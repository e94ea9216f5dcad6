// Sizes that were left out. Each entry takes one size, which serves all its places.
import { first, groupBy, inWords, largest, zip } from '../common/lists.js';
import { remembered } from '../common/memory.js';
import { roundUp } from '../common/numbers.js';
import type { RawMapping } from '../input/structure.js';
import type { Settings } from '../model/settings.js';
import { padKeys } from './bases/keys.js';
import { keysOfRun } from './beams/keys.js';
import { jointsOf, type Joints } from './columns/joints.js';
import { liftKeys } from './columns/keys.js';
import { elementsByEntry } from './entries.js';
import { depthNeeded } from './floors/depth.js';
import type { Element, Floor, Frame, Lift } from './frame.js';
import type { Site } from './input.js';
import { elementsOf, layOut } from './layout/index.js';
import type { Placed, Sizes } from './layout/places.js';
import { mm } from './settled.js';
import type { Workshop } from './workshop.js';

type SizeKey = keyof Sizes;

/**
 * In mm: what a beam's bars may lose in depth where they pass under another's, and a round step.
 */
const CROSSING_LAYER = 25;
const DEPTH_STEP = 50;

/** Beams span between columns, and footings stand under them, so columns are sized first. */
const ROUNDS: readonly (readonly string[])[] = [
  ['column'],
  ['beam', 'footing', 'combined-footing', 'pile-cap'],
  ['slab'],
];

const knownJoints = new WeakMap<Frame, Joints>();

export function keysLeftOut({ entry, sizes }: Placed): SizeKey[] {
  const isRound = /^(circular|round)$/i.test(String(entry.values.shape)) || sizes.diameter;
  const needed: Readonly<Record<string, readonly SizeKey[]>> = {
    column: isRound ? ['diameter'] : ['width', 'depth'],
    footing: ['length', 'width', 'depth'],
    'combined-footing': ['length', 'width', 'depth'],
    'pile-cap': ['depth'],
    beam: ['depth'],
    slab: ['depth'],
  };
  return (needed[entry.type.type] ?? []).filter((key) => sizes[key] === undefined);
}

/** While sizes are on trial, what an entry types is not held against what its place settles. */
export function onTrial(placed: Placed): Placed {
  return { ...placed, entry: { ...placed.entry, typed: {} } };
}

function keysOfLoneLift(lift: Lift, frame: Frame, settings: Settings): RawMapping {
  const stack = frame.stacks.find(({ lifts }) => lifts.includes(lift));
  const joints = remembered(knownJoints, frame, () => jointsOf(frame));
  return stack ? liftKeys(stack, lift, joints, settings) : lift.entry.values;
}

/** The depth of a beam in a building, from that which it needs alone. */
export function depthForCrossings(alone: number): number {
  return alone && roundUp(alone + CROSSING_LAYER, DEPTH_STEP);
}

/** The same for floors that are alike, with like beams and slabs beside them. */
function likenessOf(floor: Floor, { runs, floors }: Frame): string {
  const { level } = floor;
  const beside = [...runs, ...floors].filter((each) => each.level === level);
  const shapes = [floor, ...beside].map(({ plan, top, bottom }) => [
    plan,
    top - level.top,
    top - bottom,
  ]);
  return JSON.stringify(shapes);
}

/** Typical floors are sized once. */
function differentAmong(elements: readonly Element[], frame: Frame): Element[] {
  const alike = groupBy(elements, (each) =>
    each.kind === 'floor' ? likenessOf(each, frame) : each,
  );
  return [...alike.values()].map(first);
}

/** The sizes that a piece would take as a lone member, in mm. */
function sizesNeeded(element: Element, frame: Frame, workshop: Workshop): Sizes {
  const designed = (keys: RawMapping): Sizes =>
    workshop.detail(element.entry.type, element, keys)?.results ?? {};
  if (element.kind === 'lift') return designed(keysOfLoneLift(element, frame, workshop.settings));
  if (element.kind === 'pad') return designed(padKeys(element, workshop.settings));
  if (element.kind === 'floor') return { depth: depthNeeded(frame, element, workshop) };
  if (element.kind !== 'run') return {};
  const { depth } = designed(keysOfRun(element, workshop.settings));
  return { depth: depthForCrossings(depth ?? 0) };
}

export function asKeys(sizes: Sizes): RawMapping {
  return Object.fromEntries(Object.entries(sizes).map(([key, size]) => [key, mm(size)]));
}

function greatestNeeds(placed: Placed, needs: readonly Sizes[]): Sizes {
  const greatest = (key: SizeKey): number => largest(needs, (sizes) => sizes[key] ?? 0, 0);
  return Object.fromEntries(keysLeftOut(placed).map((key) => [key, greatest(key)]));
}

export function withSizes(placed: Placed, found: Sizes): Placed {
  const chosen = Object.entries(found).filter(([, size]) => size > 0);
  if (chosen.length === 0) return placed;
  const { entry, sizes } = placed;
  const words = inWords(chosen.map(([key]) => key));
  const values = { ...entry.values, ...asKeys(Object.fromEntries(chosen)) };
  const assumption = `A ${entry.type.type}'s ${words}, left out, ${chosen.length > 1 ? 'are' : 'is'} chosen to serve all its places.`;
  return {
    ...placed,
    entry: { ...entry, values, assumption },
    sizes: { ...sizes, ...Object.fromEntries(chosen) },
  };
}

/** The same entries, in the same order. It stops early if `isFaulty` says that one was refused. */
export function sized(
  site: Site,
  written: readonly Placed[],
  workshop: Workshop,
  isFaulty: () => boolean,
  rounds = ROUNDS,
): readonly Placed[] {
  let all = written;
  for (const types of rounds) {
    const isWaiting = (placed: Placed): boolean =>
      types.includes(placed.entry.type.type) && keysLeftOut(placed).length > 0;
    if (!all.some(isWaiting)) continue;
    const trial = all.map(onTrial);
    const frame = layOut(site, trial);
    if (isFaulty()) break;
    const places = elementsByEntry(elementsOf(frame));
    const needsOf = ({ entry }: Placed): Sizes[] =>
      differentAmong(places.get(entry) ?? [], frame).map((element) =>
        sizesNeeded(element, frame, workshop),
      );
    all = zip(all, trial).map(([placed, tried]) =>
      isWaiting(placed) ? withSizes(placed, greatestNeeds(placed, needsOf(tried))) : placed,
    );
  }
  return all;
}
