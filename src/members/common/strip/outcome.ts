import { inWords, unique } from '../../../common/lists.js';
import { figure } from '../../../common/numbers.js';
import { widestSlabSpacing } from '../../../is456/slabs.js';
import { check, type Check } from '../../../model/calculation.js';
import type { Detailing } from '../../../model/member.js';
import { describeFailures, statusOf } from '../verdict.js';
import type { Placed, Strip } from './attempt.js';
import { readRowName, type Given, type SpacedBars } from './bars.js';
import type { StripDesign } from './design.js';
import { extraBarWarnings } from './passing-rows.js';

type AnyDesign = StripDesign<Strip, Placed>;

export const NOT_CHECKED = {
  unloaded: 'Strength, anchorage and deflection: no loads or forces are given.',
  always: 'Point loads, openings, fire resistance, vibration and bearing on the supports.',
};

function missingLayers({ rows }: AnyDesign, layers: readonly string[]): string[] {
  const missing = layers.filter((layer) => !rows.has(layer));
  if (missing.length === 0) return [];
  return [
    `No ${inWords(missing, 'or')} bars are given and there is no load to design them for, ` +
      'so none are scheduled.',
  ];
}

function givenSpacingCheck({ depth, brief }: Strip, row: string, bars: SpacedBars): Check {
  const d = depth - brief.materials.covers.bottom - bars.size.diameter / 2;
  const use = row === 'main' || row === 'cross' ? 'main' : 'distribution';
  return check({
    name: 'bar spacing',
    clause: 'IS 456 cl. 26.3.3(b)',
    unit: 'mm',
    where: `of the ${readRowName(row).role} bars`,
    demand: bars.spacing,
    capacity: widestSlabSpacing(d, use),
  });
}

/**
 * What can be said against the user's bars with no loads: that a layer of the mesh is missing, or
 * is wider apart than IS 456 cl. 26.3.3(b) allows.
 */
export function unloadedWarnings(design: AnyDesign, layers: readonly string[]): string[] {
  const spacings = [...design.rows]
    .filter(([row]) => layers.includes(readRowName(row).role))
    .map(([row, bars]) => givenSpacingCheck(design.strip, row, bars));
  return [...missingLayers(design, layers), ...describeFailures(spacings)];
}

/**
 * The part of a member's detailing that comes straight from its design. `layers` names the rows
 * that make its mesh.
 */
export function outcome(
  design: AnyDesign,
  layers: readonly string[],
): Pick<Detailing, 'status' | 'bars' | 'complete' | 'checks' | 'failures' | 'warnings'> {
  const { strip, placed, checks, failures, complete, reservations } = design;
  return {
    status: statusOf(design.failures, design.strip.loaded),
    bars: placed.sets,
    complete,
    checks,
    failures,
    warnings: unique([
      ...strip.brief.notes.warnings,
      ...reservations,
      ...extraBarWarnings(placed.sets),
      ...(strip.loaded ? [] : unloadedWarnings(design, layers)),
    ]),
  };
}

/** What a drawing nearly always has under top steel, and a member of given bars lacks. */
export function unsupportedTopWarnings(
  { strip: { brief, loaded }, placed }: AnyDesign,
  { tied, chairs }: { tied: boolean; chairs: Given },
): string[] {
  if (loaded && brief.addsBars) return [];
  const warnings: string[] = [];
  if (!tied) {
    warnings.push(
      'The top bars have no distribution bars to tie them. If the drawing has any, give them, ' +
        'such as distribution: 8 @ 250.',
    );
  }
  if (!chairs && !placed.sets.some(({ role }) => role === 'chairs')) {
    warnings.push(
      'The top bars have no chairs to hold them up. Give them, such as chairs: 8 @ 1000, or ' +
        'write chairs: none.',
    );
  }
  return warnings;
}

/** Said of the user's top bars where the length is ours. `reach` is from the face, in mm. */
export function extentAssumption(
  { size }: Pick<SpacedBars, 'size'>,
  reach: number,
  support: string,
): string {
  return (
    `The top ${size.name} mm bars have no extent, and are taken to run ${figure(reach, 0)} past ` +
    `the face of ${support}. If the drawing gives their length, write it, such as extent: L/4.`
  );
}

/** How the ends are taken to be held, where there is anything to check. */
export function builtInAssumptions({ brief, loaded }: Strip): string[] {
  if (!loaded) return [];
  return [
    brief.builtIn
      ? 'Ends that are built into masonry hog by W l/24 at its face (IS 456 cl. 22.5.2).'
      : 'The ends are not built into masonry; built_in: true checks them for W l/24 ' +
        '(IS 456 cl. 22.5.2).',
  ];
}
