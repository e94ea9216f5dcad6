import { counted, unique } from '../../../common/lists.js';
import { figure } from '../../../common/numbers.js';
import { SIDES } from '../../../common/pairs.js';
import type { Detailing } from '../../../model/member.js';
import type { View } from '../../../model/view.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { verifyFit } from '../../common/fit.js';
import { areaRound } from '../../common/mesh/clip.js';
import { chairsUnder, chairWarnings } from '../../common/plate/chairs.js';
import { mayTouchInPlate } from '../../common/plate/fitting.js';
import {
  barsRoundHoles,
  holeAssumptions,
  holeWarnings,
  largeHoleWarnings,
} from '../../common/plate/holes.js';
import { layMeshes } from '../../common/plate/layers.js';
import { meshAssumptions, plateCalculation } from '../../common/plate/notes.js';
import { describeShape, plateBody, plateQuantities, sizeOf } from '../../common/plate/plate.js';
import { plateBlock, plateEdgeChecks, verifyMeshes } from '../../common/plate/verify.js';
import { cutAcross, liesInTop, platePlan, plateSection } from '../../common/plate/views.js';
import { describeStripMaterials } from '../../common/strip/report.js';
import { describeFailures, statusOf, when } from '../../common/verdict.js';
import type { ShapedSlab } from './brief.js';

function description(slab: ShapedSlab): string {
  const { diameter, depth, holes, brief } = slab;
  const openings = holes.length > 0 ? `, ${counted(holes.length, 'opening')}` : '';
  const size = `${describeShape(slab)}, ${figure(depth)} deep${openings}`;
  return `${diameter ? 'Round slab' : 'Slab'}, ${size}, ${describeStripMaterials(brief)}`;
}

function assumptions(slab: ShapedSlab, sets: readonly BarSet[]): string[] {
  const way = slab.diameter ? '' : ', the shorter way,';
  return [
    ...slab.brief.notes.assumptions,
    `A slab's diameter or outline is its whole concrete. Its main bars run along ${'xy'[slab.outer]}${way} and lie outermost.`,
    ...when(
      slab.layers.some(({ face }) => face === 'top'),
      'The top bars of a round or outlined slab cover all of it, both ways.',
    ),
    ...when(
      slab.layers.some(({ bars }) => !bars.steel.deformed && bars.hooks === 180),
      'Plain bars have standard hooks.',
    ),
    ...meshAssumptions(slab, slab, sets),
    ...holeAssumptions(slab.holes, sets),
  ];
}

function warnings(slab: ShapedSlab, sets: readonly BarSet[]): string[] {
  const { brief, layers, holes, chairs } = slab;
  const bottom = layers.filter(({ face }) => face === 'bottom');
  return [
    ...brief.notes.warnings,
    ...when(bottom.length < 2, 'No cross or distribution bars are given, so none are scheduled.'),
    ...chairWarnings(chairs, sets, layers.length > bottom.length),
    ...holeWarnings(brief, holes),
    ...largeHoleWarnings(holes, () => Math.min(...sizeOf(slab))),
  ];
}

function views(slab: ShapedSlab, sets: readonly BarSet[]): View[] {
  const top = sets.filter((set) => liesInTop(slab, set));
  const bottom = sets.filter((set) => !top.includes(set));
  const plans =
    top.length === 0
      ? [platePlan(slab, 'plan', 'Plan', bottom)]
      : [
          platePlan(slab, 'plan', 'Plan of bottom steel', bottom),
          platePlan(slab, 'plan-top', 'Plan of top steel', top),
        ];
  if (slab.diameter) return [...plans, plateSection(slab, slab.outer, slab.diameter / 2, sets)];
  return [...plans, ...SIDES.map((axis) => plateSection(slab, axis, cutAcross(slab, axis), sets))];
}

export function detailShapedSlab(slab: ShapedSlab): Detailing {
  const ofPlacing: string[] = [];
  const layers = layMeshes(slab, slab, []);
  const mesh = layers.flatMap(({ sets }) => sets);
  const steel = [...mesh, ...barsRoundHoles(slab, mesh, mesh, ofPlacing)];
  const underTop = layers.some(({ face }) => face === 'top') ? [areaRound(slab.outline)] : [];
  const sets = [...steel, ...chairsUnder(slab, slab, slab.chairs, underTop, steel)];

  const fit = verifyFit(sets, [plateBlock(slab)], slab.brief.settings, mayTouchInPlate);
  const meshes = verifyMeshes(slab, slab, layers);
  const checks = [...fit.checks, ...plateEdgeChecks(slab, sets), ...meshes.checks];
  const failures = describeFailures(checks);
  return {
    status: statusOf(failures, false),
    description: description(slab),
    bars: sets,
    complete: true,
    results: { depth: slab.depth },
    checks,
    failures,
    warnings: unique([
      ...warnings(slab, sets),
      ...ofPlacing,
      ...fit.reservations,
      ...meshes.reservations,
    ]),
    assumptions: assumptions(slab, sets),
    notChecked: [
      'Strength, anchorage and deflection: a round or outlined slab is scheduled as it is drawn.',
    ],
    quantities: plateQuantities(slab, true),
    body: plateBody(slab),
    views: () => views(slab, sets),
    calculation: () => plateCalculation(slab, slab),
  };
}
