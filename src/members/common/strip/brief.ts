import { EPSILON, figure } from '../../../common/numbers.js';
import type { Report } from '../../../input/problems.js';
import { leastRoofLoad, LIGHTEST_WITH_ACCESS, METRE } from '../../../is456/slabs.js';
import type { Settings } from '../../../model/settings.js';
import type { BarSize } from '../../../rebar/tables.js';
import { assumeAloud, USUAL_COVERS, type Materials, type Notes } from '../materials.js';
import type { FloorLoadsInput, StripInput } from './input.js';
import type { FloorLoads } from './loads.js';

/** What every slab and stair is worked from. */
export interface StripBrief {
  readonly settings: Settings;
  readonly materials: Materials;
  readonly notes: Notes;
  readonly loads: FloorLoads | undefined;
  /** Whether its ends are built into masonry. */
  readonly builtIn: boolean;
  /** The member's own sizes to design in, thinnest first. */
  readonly barSizes: readonly BarSize[] | undefined;
  /** False if the user's bars are to be the only ones. */
  readonly addsBars: boolean;
}

/** All that bending and lapping bars depends on. */
export type BarBrief = Pick<StripBrief, 'settings' | 'materials'>;

/** In mm. */
export const USUAL_COVER: number = USUAL_COVERS.slab;
export const USUAL_SUPPORT = 230;
const LEAST_EFFECTIVE_DEPTH = 20;
const LEAST_BEARING = 100;

export function readStripKeys(
  input: StripInput & { readonly bars?: object | undefined },
  settings: Settings,
): Pick<StripBrief, 'builtIn' | 'barSizes' | 'addsBars'> {
  const hasGivenBars = Object.keys(input.bars ?? {}).length > 0;
  return {
    builtIn: input.built_in ?? false,
    barSizes: input.bar_sizes?.toSorted((a, b) => a.diameter - b.diameter),
    addsBars: !hasGivenBars || (input.add_bars ?? settings.addBars),
  };
}

export function warnOfShortBearing(key: string, width: number, { warnings }: Notes): void {
  if (width >= LEAST_BEARING) return;
  warnings.push(
    `A ${key} of ${figure(width)} is too short a bearing on masonry: ` +
      `give at least ${LEAST_BEARING}, unless it is cast with a beam.`,
  );
}

export function readSupportWidth(
  given: number | undefined,
  { covers }: Materials,
  notes: Notes,
  report: Report,
): number {
  if (given === undefined) {
    assumeAloud(
      notes,
      `No support_width is given: ${USUAL_SUPPORT} mm is assumed, and the bars are cut to suit it.`,
    );
  }
  const width = given ?? USUAL_SUPPORT;
  warnOfShortBearing('support_width', width, notes);
  if (width <= covers.end) {
    report(
      ['end_cover'],
      'The end cover is as wide as the support, so no bar would reach it.',
      'Check the end cover and the support width.',
    );
  }
  return width;
}

/** A live load that is lighter than any floor's can only be that of a roof with no access. */
function liveLoad(
  { live, no_access: stated }: FloorLoadsInput,
  span: number,
  notes: Notes,
): number {
  const isTooLightForAccess = live !== undefined && live > 0 && live < LIGHTEST_WITH_ACCESS;
  const least = (stated ?? isTooLightForAccess) ? leastRoofLoad(span) : 0;
  if (least > (live ?? 0) + EPSILON) {
    const otherwise = stated ? '' : ' no_access: false keeps the load as it is given.';
    assumeAloud(
      notes,
      `The live load is taken as ${figure(least * METRE, 2)} kN/m²: a roof with no access ` +
        `carries 0.75, and at least 1.9 kN on each metre's width (IS 875-2 Table 2).${otherwise}`,
    );
    return least;
  }
  if (live === undefined) assumeAloud(notes, 'No live load is given, so none is carried.');
  return live ?? 0;
}

/** `span` is the shortest, in mm. */
export function readFloorLoads(
  input: FloorLoadsInput | undefined,
  span: number,
  settings: Settings,
  notes: Notes,
): FloorLoads | undefined {
  if (!input) return undefined;
  const { dead = 0, self_weight: selfWeight = true, layers = [] } = input;
  if (selfWeight) {
    const density = figure(settings.concreteDensity * 1e6, 2);
    notes.assumptions.push(`Self weight is added at ${density} kN/m³.`);
  }
  return { dead, live: liveLoad(input, span, notes), selfWeight, layers };
}

/** The least depth that holds the covers with `forBars` mm between them. */
export function depthForCovers({ covers, effectiveCover = 0 }: Materials, forBars: number): number {
  return Math.max(covers.top + covers.bottom + forBars, effectiveCover + LEAST_EFFECTIVE_DEPTH);
}

/** With no loads or forces there is nothing to design from: the bars and depth must be given. */
export function checkUnloaded(
  type: 'slab' | 'stair',
  bars: object | undefined,
  depth: { readonly key: string; readonly value: number | undefined },
  report: Report,
): void {
  if (Object.keys(bars ?? {}).length === 0) {
    report(
      [],
      `The ${type} has no loads, forces or bars.`,
      'Add loads or forces to have it designed, or bars to have them scheduled.',
    );
  } else if (!depth.value) {
    report(
      [],
      `${depth.key} is missing.`,
      `Add it: a ${depth.key} is chosen only from loads or forces.`,
    );
  }
}
