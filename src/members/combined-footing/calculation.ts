import { sum } from '../../common/lists.js';
import { figure, KN, KNM, KPA } from '../../common/numbers.js';
import { SIDES } from '../../common/pairs.js';
import type { Vec2 } from '../../common/vectors.js';
import type { Calculation, Diagram, Step } from '../../model/calculation.js';
import { evenly } from '../../rebar/spacing.js';
import { describeOutline } from '../column/geometry.js';
import type { MatDesign } from '../common/mat/design/attempt.js';
import { barParts, bendingPart, describeLoad } from '../common/mat/detailing.js';
import { describeMat, spreadOfColumn } from '../common/mat/geometry.js';
import { describeMaterials } from '../common/materials.js';
import { WAYS } from '../common/pad/bars.js';
import { mm, n } from '../common/working.js';
import type { Combined } from './geometry.js';
import { envelope, loadingsOf, pressureOf } from './soil.js';
import { rangeAlong, type Forces } from './statics.js';

/** How many parts of the length a diagram is drawn in. */
const DIAGRAM_PARTS = 120;

function loadSteps(footing: Combined): Step[] {
  const { length, width, columns } = footing;
  const loadings = loadingsOf(footing, 'design');
  const total = sum(loadings.steady, ({ axial }) => axial);
  const resultant = sum(loadings.steady, ({ axial, at }) => axial * at[0]) / total;
  const [left, right] = [0, length].map((x) =>
    figure(KPA * envelope(loadings, (loading) => pressureOf(footing, loading)([x, width / 2]))[1]),
  );
  return [
    ...columns.flatMap(({ brief: { loads }, name }) =>
      loads
        ? [
            {
              name: `Design load of ${name}`,
              formula: `from ${describeLoad(loads.service)} in service`,
              result: describeLoad(loads.design),
            },
          ]
        : [],
    ),
    { name: 'Resultant', formula: 'Σ P x / Σ P, from the left end', result: mm(resultant) },
    {
      name: 'Eccentricity e',
      numbers: n`${resultant} − ${length} / 2`,
      result: mm(resultant - length / 2),
    },
    {
      name: 'Net design pressure',
      formula: 'Σ P / (L B) ± 6 (e Σ P + Σ M) / (B L²), at each end',
      result: `${left} and ${right} kN/m²`,
    },
  ];
}

function diagramOf(footing: Combined, force: keyof Forces): Diagram {
  const loadings = loadingsOf(footing, 'design');
  const centres = footing.columns.flatMap(({ centre: [x] }) => [x, x + 1]);
  const places = [...evenly(0, footing.length, DIAGRAM_PARTS + 1), ...centres].sort(
    (a, b) => a - b,
  );
  const isMoment = force === 'moment';
  const bounds = loadings.reversing.length > 0 ? SIDES : SIDES.slice(1);
  return {
    title: isMoment ? 'Design moment over the whole width' : 'Design shear over the whole width',
    xLabel: 'From the left end (mm)',
    yLabel: isMoment ? 'Moment (kNm)' : 'Shear (kN)',
    inverted: isMoment,
    curves: bounds.map((bound) => ({
      name: isMoment ? 'Moment' : 'Shear',
      kind: 'demand',
      points: places.map((x): Vec2 => [
        x,
        rangeAlong(footing, loadings, x, force)[bound] / (isMoment ? KNM : KN),
      ]),
    })),
    supports: footing.columns.map((column) => spreadOfColumn(column, 'long')),
  };
}

/** The working that comes before a combined footing's checks. */
export function combinedCalculation(design: MatDesign<Combined>): Calculation {
  const footing = design.mat;
  const { loads, materials, bearingCapacity } = footing.brief;
  const columns = footing.columns.map(({ brief, centre }, i): [string, string] => [
    `Column ${i + 1}`,
    `${describeOutline(brief.column.outline)}, at ${figure(centre[0], 0)}`,
  ]);
  return {
    inputs: [
      ['Size', describeMat(footing)],
      ...columns,
      ['Materials', describeMaterials(materials)],
      ...(bearingCapacity
        ? [['Bearing capacity', `${figure(bearingCapacity * KPA)} kN/m²`] as const]
        : []),
    ],
    parts: [
      ...(loads ? [{ title: 'Loads and soil', steps: loadSteps(footing) }] : []),
      ...bendingPart(design, 'top', 'long'),
      ...WAYS.flatMap((way) => bendingPart(design, 'bottom', way)),
      ...barParts(design),
    ],
    diagrams: loads ? [diagramOf(footing, 'moment'), diagramOf(footing, 'shear')] : [],
  };
}
