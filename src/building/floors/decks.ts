// The panels of each storey, with their bars chosen. Like storeys are worked once.
import { itemAt, sum, unique, zip } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import { step } from '../../common/plan.js';
import { areaOf } from '../../common/regions.js';
import type { Report } from '../../input/problems.js';
import { areaRound, cornersOf } from '../../members/common/mesh/clip.js';
import { widthOf } from '../../members/common/strip/axes.js';
import { readFloor, type FloorBrief } from '../../members/slab/floor/brief.js';
import { edgeLength, normalOf } from '../../members/slab/floor/edges.js';
import { designDeck, type DesignedDeck } from '../../members/slab/floor/levels.js';
import type { Bay, Deck, Edge, Panel } from '../../members/slab/floor/surroundings.js';
import type { Floor, Frame } from '../frame.js';
import { mm } from '../settled.js';
import { reportAt, type Workshop } from '../workshop.js';
import { baysOf, nameOfArea } from './bays.js';
import { edgesOf } from './edges.js';
import { refuseFreeEdge, refuseMisfits } from './refusals.js';
import { carryingOf } from './spanning.js';
import { storeysOf, type Storey } from './storey.js';

export interface DeckedStorey {
  readonly storey: Storey;
  /** Missing if any of its slabs is refused. Like storeys share one. */
  readonly designed: DesignedDeck | undefined;
}

/** In mm²: an outline that is so little short of its rectangle is that rectangle. */
const NO_AREA = 500;

const briefs = new WeakMap<Workshop, Map<string, FloorBrief | undefined>>();
const decks = new WeakMap<Frame, DeckedStorey[]>();

export function briefOf(floor: Floor, workshop: Workshop): FloorBrief | undefined {
  const keys = { ...floor.entry.values, depth: mm(floor.depth) };
  const known = remembered(briefs, workshop, () => new Map<string, FloorBrief | undefined>());
  return remembered(known, JSON.stringify([floor.entry.id, keys]), () =>
    readFloor(keys, workshop.settings, once(reportAt(floor))),
  );
}

/** A fault that many panels share is told once. */
function once(report: Report): Report {
  const told = new Set<string>();
  return (path, message, fix) => {
    const fault = `${path.join()} ${message}`;
    if (!told.has(fault)) report(path, message, fix);
    told.add(fault);
  };
}

function isRectangular(bay: Bay, edges: readonly Edge[], roots: readonly number[]): boolean {
  const lost = areaOf([cornersOf(bay.area)]) - areaOf(bay.outline);
  const isWhole = lost < NO_AREA && bay.openings.every(({ size }) => size !== 'large');
  const rootSides = unique(roots.map((root) => normalOf(itemAt(edges, root)).join()));
  const rootLength = sum(roots, (root) => edgeLength(itemAt(edges, root)));
  const isHeldAlongASide = bay.area.some((side) => Math.abs(widthOf(side) - rootLength) < 1);
  return isWhole && (roots.length === 0 || (rootSides.length === 1 && isHeldAlongASide));
}

/** By the corners of the rectangle round it, on the centre lines of its beams. */
function nameOfPanel(storey: Storey, { area }: Bay, edges: readonly Edge[]): string {
  const onCentres = edges.flatMap((edge) =>
    [edge.from, edge.to].map((end) => step(end, normalOf(edge), (edge.bearer?.width ?? 0) / 2)),
  );
  return nameOfArea(storey, areaRound([...onCentres, ...cornersOf(area)]));
}

/** Missing, and refused, if it has an edge that nothing holds. */
function panelOf(
  storey: Storey,
  bays: readonly Bay[],
  bay: Bay,
  { input }: FloorBrief,
): Panel | undefined {
  const edges = edgesOf(storey, bays, bay);
  const carrying = carryingOf(bay, edges, input);
  if (!carrying) {
    refuseFreeEdge(storey, bay, edges);
    return undefined;
  }
  const isRectangle = isRectangular(bay, edges, carrying.roots);
  return { ...bay, ...carrying, name: nameOfPanel(storey, bay, edges), edges, isRectangle };
}

function deckOf(storey: Storey, floors: readonly FloorBrief[]): Deck | undefined {
  const bays = baysOf(storey);
  const panels = bays.flatMap((bay) => panelOf(storey, bays, bay, itemAt(floors, bay.slab)) ?? []);
  if (panels.length < bays.length) return undefined;
  return { slabs: storey.slabs, beams: storey.beams, panels };
}

function designStorey(storey: Storey, workshop: Workshop): DesignedDeck | undefined {
  const floors = storey.floors.flatMap((floor) => briefOf(floor, workshop) ?? []);
  const deck = floors.length === storey.floors.length ? deckOf(storey, floors) : undefined;
  if (!deck) return undefined;
  floors.forEach((brief, slab) => refuseMisfits(storey, deck, slab, brief));
  return designDeck(deck, floors);
}

function likeness({ floors, pose, slabs, beams, columns, openings }: Storey): string {
  const entries = floors.map(({ entry }) => [entry.id, entry.values]);
  const columnPlans = unique(columns.map(({ plan }) => plan.join()));
  return JSON.stringify([entries, pose.direction, slabs, beams, columnPlans, openings]);
}

function designStoreys(storeys: readonly Storey[], workshop: Workshop): DeckedStorey['designed'][] {
  const worked = new Map<string, DesignedDeck | undefined>();
  return storeys.map((storey) =>
    remembered(worked, likeness(storey), () => designStorey(storey, workshop)),
  );
}

/** They are kept all together, since the storeys of one slab share its notes. */
export function decksOf(frame: Frame, workshop: Workshop): DeckedStorey[] {
  return remembered(decks, frame, () => {
    const storeys = storeysOf(frame);
    const typed = frame.floors.map(({ entry }) => entry.typed);
    const job = `decks ${JSON.stringify([frame.grid, typed, storeys.map(likeness)])}`;
    const designs = workshop.work.recall(job, () => designStoreys(storeys, workshop));
    return zip(storeys, designs).map(([storey, designed]) => ({ storey, designed }));
  });
}
