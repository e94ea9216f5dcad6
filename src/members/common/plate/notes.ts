// What any plate says of its meshes, in its notes and its calculations.
import { figure } from '../../../common/numbers.js';
import type { Calculation } from '../../../model/calculation.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { SHORTEST_BAR, STEP_PLAY } from '../mesh/sets.js';
import { barSteps, materialInputs } from '../strip/report.js';
import { when } from '../verdict.js';
import { mm } from '../working.js';
import type { Meshes } from './layers.js';
import { areaOfPlate, describeShape, isOblong, type Plate } from './plate.js';

export function meshAssumptions(
  plate: Plate,
  { layers }: Meshes,
  sets: readonly BarSet[],
): string[] {
  return [
    ...when(
      layers.some(({ bars }) => !bars.hooks && !bars.leg),
      'Where no hooks or legs are stated, the bars of a mesh are straight, from cover to cover.',
    ),
    ...when(
      !isOblong(plate),
      `At a skew or curved edge a bar may stop up to ${STEP_PLAY} short of its cover, so that ` +
        'lengths go in round steps.',
    ),
    ...when(
      !isOblong(plate) || plate.holes.length > 0,
      `A bar of under ${SHORTEST_BAR} is left out.`,
    ),
    ...when(
      sets.some(({ spliced }) => spliced),
      'Bars longer than stock are lapped, and the laps of neighbours are staggered.',
    ),
  ];
}

export function plateCalculation(plate: Plate, { layers, extras = [] }: Meshes): Calculation {
  const rows = [
    ...layers.map(({ role, axis, bars }) => [`${role}, along ${'xy'[axis]}`, bars] as const),
    ...extras.map(({ face, axis, bars }) => [`extra ${face}, along ${'xy'[axis]}`, bars] as const),
  ];
  return {
    inputs: [
      ['Plan', `${describeShape(plate)} mm`],
      ['Area, less openings', `${figure(areaOfPlate(plate) / 1e6, 3)} m²`],
      ['Depth', mm(plate.depth)],
      ...materialInputs(plate.brief),
    ],
    parts: [{ title: 'Bars', steps: barSteps(plate.brief, rows) }],
    diagrams: [],
  };
}
