import { first, largest, unique } from '../../common/lists.js';
import { figure } from '../../common/numbers.js';
import type { Calculation } from '../../model/calculation.js';
import type { Detailing } from '../../model/member.js';
import { describeGroups, describeSpacings, steelArea } from '../column/bars.js';
import { bodyOf } from '../column/body.js';
import { blockedFacesOf, circle, grossArea, quantitiesOf } from '../column/geometry.js';
import { describeMaterials } from '../common/materials.js';
import { describeFailures, statusOf, when } from '../common/verdict.js';
import { developmentStep, mm } from '../common/working.js';
import type { Pile } from './brief.js';
import { cageLength } from './geometry.js';
import { topOf } from './measure.js';
import { placeCage, setsOf } from './place/index.js';
import type { PileSurroundings } from './surroundings.js';
import { verifyPile } from './verify.js';
import { pileViews } from './views.js';

function description({ diameter, length, materials }: Pile): string {
  return `Pile, ${figure(diameter)} dia, length ${figure(length)}, ${describeMaterials(materials)}`;
}

function assumptions({ notes, main, helix, rings }: Pile): string[] {
  return [
    ...notes.assumptions,
    'A pile is bored and cast in place, with no formwork. Its length is to the cut-off.',
    ...when(
      main.some(({ head }) => !head.projection && !head.anchorage),
      "Where no projection is given, a pile's bars run into the cap for their Ld in tension.",
    ),
    ...when(helix, 'A helix has 1.5 closing turns at each end of a zone, and its pieces lap.'),
    ...when(!rings, 'A pile has stiffener rings only where they are given.'),
  ];
}

function calculation({ settings, materials, main, zones, ...pile }: Pile): Calculation {
  const steps = main.map(({ size, steel }) =>
    developmentStep(settings.method, size.diameter, steel, materials.concrete),
  );
  return {
    inputs: [
      ['Diameter', mm(pile.diameter)],
      ['Length', mm(pile.length)],
      ['Materials', describeMaterials(materials)],
      ['Main bars', describeGroups(main)],
      [pile.helix ? 'Pitch of the helix' : 'Spacing of ties', describeSpacings(zones) || 'none'],
    ],
    parts: [{ title: 'Anchorage', steps }],
    diagrams: [],
  };
}

/** Places a pile's cage as it is drawn, and presents it as every member type does. */
export function detailPile(pile: Pile, cap?: PileSurroundings): Detailing {
  const { diameter, length, materials, main } = pile;
  const cage = placeCage(pile, cap);
  const { checks, reservations } = verifyPile(pile, cage, cap);
  const failures = describeFailures(checks);
  const outline = circle(diameter);
  return {
    status: statusOf(failures, false),
    description: description(pile),
    bars: setsOf(cage),
    complete: true,
    results: {
      diameter,
      length,
      projection: largest(cage.main.map(first), topOf) - length,
      steel_percentage: (100 * steelArea(main)) / grossArea(outline),
    },
    checks,
    failures,
    warnings: unique([
      ...pile.notes.warnings,
      ...reservations,
      ...when(cage.ties.length === 0, 'No ties are given, so none are scheduled.'),
    ]),
    assumptions: assumptions(pile),
    notChecked: [
      "Strength: a pile's capacity in the soil, its bending and uplift, and where bars may stop.",
      ...when(!cap, 'Whether the bars that project fit in the cap.'),
    ],
    quantities: {
      concrete: quantitiesOf(outline, length).concrete,
      formwork: 0,
      grade: materials.concrete.name,
      blockedFaces: blockedFacesOf(outline, cageLength(main), materials.covers.side),
    },
    body: bodyOf(outline, length),
    views: () => pileViews(pile, cage),
    calculation: () => calculation(pile),
  };
}
