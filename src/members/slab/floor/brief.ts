// A slab of a building as the user wrote it, and each of its panels as the brief of a lone slab.
import { maxBy } from '../../../common/lists.js';
import { mapPair, SIDES, type Pair } from '../../../common/pairs.js';
import { hashSizeDoubts } from '../../../input/hash-sizes.js';
import type { Report } from '../../../input/problems.js';
import { readWith, watched, type RawMapping } from '../../../input/structure.js';
import { settingsFor, type Settings } from '../../../model/settings.js';
import type { NameInput } from '../../common/keys.js';
import { readMaterials, type Materials, type Notes } from '../../common/materials.js';
import type { PlanAxis } from '../../common/strip/axes.js';
import { areaOf, givenRow, hasSpacing, type Given } from '../../common/strip/bars.js';
import {
  checkUnloaded,
  readFloorLoads,
  readStripKeys,
  USUAL_COVER,
  type StripBrief,
} from '../../common/strip/brief.js';
import {
  readingOnce,
  rowReader,
  type RowEntry,
  type RowReader,
} from '../../common/strip/given-rows.js';
import { withNotes } from '../../member-type.js';
import { momentPlaces, readForces } from '../brief/forces.js';
import { readTops } from '../brief/given-tops.js';
import { depthHoldsTheBars } from '../brief/index.js';
import type { Arrangement } from '../brief/reading.js';
import type {
  GivenWay,
  Share,
  SlabBrief,
  SlabForces,
  Spanning,
  SupportedWay,
} from '../brief/types.js';
import { slab } from '../index.js';
import type { SlabInput } from '../input.js';

type Entries = NonNullable<SlabInput['bars']>;

/** What all the panels of one slab have in common. */
export interface FloorBrief {
  readonly input: SlabInput & NameInput;
  readonly shared: StripBrief;
  readonly loaded: boolean;
  readonly read: RowReader;
  readonly report: Report;
}

/** All that the design of a panel depends on, besides its slab. Each pair is for its two ways. */
export interface PanelShape {
  readonly spanning: Spanning;
  readonly depth: number | undefined;
  readonly clear: Pair<number>;
  readonly supportWidths: Pair<number>;
  /** At the near and the far edge of each way. */
  readonly continuous: Pair<Pair<boolean>>;
  readonly cornersHeld: boolean;
  readonly cranked: boolean;
  /** In mm: how much higher its bottom bars may lie than those of a lone slab. */
  readonly raisedBy?: number;
}

/** In mm: a cantilever is designed with slab behind it. Its real anchorage is judged as placed. */
const AMPLE_BACK_SPAN = 4500;

/** Nothing comes back if the keys are refused. */
export function readFloor(
  keys: RawMapping,
  project: Settings,
  outerReport: Report,
): FloorBrief | undefined {
  const { report, isFaulty } = watched(outerReport);
  const schema = slab.schema(project.barTable);
  const written = readWith(schema, keys, report) as SlabInput & NameInput;
  if (isFaulty()) return undefined;
  const settings = settingsFor(project, slab.type);
  const input = withNotes(written, settings, schema);
  const notes: Notes = { assumptions: [], warnings: hashSizeDoubts(keys, settings.barTable) };
  const materials = readMaterials(input, USUAL_COVER, notes);
  const loaded = Boolean(input.loads || input.forces);
  if (!loaded) checkUnloaded('slab', input.bars, { key: 'depth', value: input.depth }, report);
  depthHoldsTheBars({ input, notes, report }, materials);
  const read = readingOnce(rowReader({ input, settings, steel: materials.steel, loaded, report }));
  for (const [role, entries] of Object.entries(input.bars ?? {}))
    entries?.forEach((entry, index) => read(entry, role, index));
  const shared = {
    settings,
    materials,
    notes,
    loads: undefined,
    ...readStripKeys(input, settings),
  };
  return isFaulty() ? undefined : { input, shared, loaded, read, report: outerReport };
}

/** The bars of a role, for the middle strip or for the edge strips. */
export function givenFor(floor: FloorBrief, role: keyof Entries, inEdgeStrips = false): Given {
  const entries: readonly RowEntry[] = floor.input.bars?.[role] ?? [];
  const index = entries.findIndex(({ strip }) => (strip === 'edge') === inEdgeStrips);
  return floor.read(entries[index], role, index);
}

/** A cantilever takes the heavier of the main bars and those that are given for the top. */
function givenToCantilever(floor: FloorBrief): Given {
  const tops = floor.input.bars?.top ?? [];
  const index = tops.findIndex(({ at, edge }) => at !== 'discontinuous' && edge !== 'short');
  const given = [givenFor(floor, 'main'), floor.read(tops[index], 'top', index)];
  return maxBy(given.filter(hasSpacing), areaOf) ?? given.find(givenRow);
}

function stripsOf(floor: FloorBrief, shape: PanelShape, way: PlanAxis): Omit<GivenWay, 'top'> {
  const role = way === 0 ? 'main' : 'cross';
  const edge = shape.cornersHeld ? givenFor(floor, role, true) : undefined;
  if (way === 0) {
    const isCantilever = shape.spanning === 'cantilever';
    return { middle: isCantilever ? givenToCantilever(floor) : givenFor(floor, role), edge };
  }
  // Drawings often call the second way of a bottom mesh its distribution bars.
  const isCalledDistribution = shape.spanning !== 'two-way' || floor.input.bars?.main;
  const distribution = isCalledDistribution ? givenFor(floor, 'distribution') : undefined;
  return { middle: givenFor(floor, role) ?? distribution, edge };
}

/** Each panel takes those of the given moments that it has a place for. */
function forcesOn(
  arrangement: Arrangement,
  ways: Pair<SupportedWay>,
): Pair<SlabForces | undefined> {
  const { input, spanning } = arrangement;
  if (!input.forces) return [undefined, undefined];
  const idle = momentPlaces(spanning, ways).filter(({ acts }) => !acts);
  const forces = {
    ...input.forces,
    ...Object.fromEntries(idle.map(({ key }) => [key, undefined])),
  };
  return readForces({ ...arrangement, input: { ...input, forces } }, ways);
}

function supportedWay(shape: PanelShape, way: PlanAxis): SupportedWay {
  // Cranked bars come over a beam from both sides of it.
  const share: Share = shape.cranked ? 'half' : 'all';
  return {
    spans: [shape.clear[way]],
    measured: 'clear',
    supportWidth: shape.supportWidths[way],
    shares: mapPair(shape.continuous[way], (isContinuous) => (isContinuous ? share : undefined)),
  };
}

function withBottomRaised(materials: Materials, by: number): Materials {
  const { covers, effectiveCover } = materials;
  return {
    ...materials,
    covers: { ...covers, bottom: covers.bottom + by },
    effectiveCover: effectiveCover && effectiveCover + by,
  };
}

export function panelBrief(floor: FloorBrief, shape: PanelShape): SlabBrief {
  const { input, shared, read, report } = floor;
  const { spanning, cornersHeld, cranked, depth, clear } = shape;
  const isCantilever = spanning === 'cantilever';
  const ways = mapPair(SIDES, (way) => supportedWay(shape, way));
  const arrangement: Arrangement = {
    input,
    notes: shared.notes,
    report,
    spanning,
    cornersHeld,
    severalSpans: false,
    mayHaveSideSupports: !isCantilever,
    sideWidth: shape.supportWidths[1],
  };
  const forces = forcesOn(arrangement, ways);
  const overSupports = isCantilever ? [] : (input.bars?.top ?? []);
  const tops = readTops({ ...arrangement, isOneOfMany: true }, ways, overSupports, read);
  const ties = givenFor(floor, 'distribution');
  return {
    ...shared,
    materials: withBottomRaised(shared.materials, shape.raisedBy ?? 0),
    loads: readFloorLoads(input.loads, clear[0], shared.settings, shared.notes),
    spanning,
    cornersHeld,
    cranked,
    depth,
    backSpan: isCantilever ? AMPLE_BACK_SPAN : 0,
    ways: mapPair(ways, (way, axis) => ({
      ...way,
      forces: forces[axis],
      given: { ...stripsOf(floor, shape, axis), top: tops[axis] },
    })),
    holes: [],
    shear: input.forces?.shear,
    given: {
      distribution: isCantilever ? (ties ?? givenFor(floor, 'cross')) : ties,
      corner: givenFor(floor, 'corner'),
      // Chairs are stood under the top bars of the whole floor.
      chairs: 'none',
    },
  };
}
