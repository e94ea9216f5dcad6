import { inWords, unique } from '../../common/lists.js';
import { figure } from '../../common/numbers.js';
import type { Detailing } from '../../model/member.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { describeMaterials } from '../common/materials.js';
import { statusOf, when } from '../common/verdict.js';
import { bodyOf } from './body.js';
import type { ColumnBrief } from './brief/index.js';
import { columnCalculation } from './calculation/index.js';
import { hasMoment, isLoaded, isShearAssumed, type Column } from './demand.js';
import { designColumn, type ColumnDesign } from './design/index.js';
import { AXES, blockedFacesOf, describeOutline, quantitiesOf } from './geometry.js';
import { liftNotes } from './lift-notes.js';
import { briefIn, liftBars, type LiftDetailing } from './lift.js';
import { isCrankTie } from './place/lift/crank-ties.js';
import { withRole } from './place/measure.js';
import { columnResults } from './results.js';
import type { ColumnSurroundings } from './surroundings.js';
import { tieStations } from './verify/placed-ties.js';
import { columnViews } from './views.js';

function description({ outline, brief }: Column): string {
  const kind = brief.helix ? 'Helically bound column' : 'Column';
  const height = `height ${figure(brief.height)}${brief.roof ? ' to the roof' : ''}`;
  return `${kind}, ${describeOutline(outline)}, ${height}, ${describeMaterials(brief.materials)}`;
}

/** The lengths that were taken for zones that the call-out leaves open. */
export function zoneAssumptions({ ties }: ColumnBrief, sets: readonly BarSet[]): string[] {
  if (!ties.assumesLengths) return [];
  const outers = tieStations(withRole(sets, 'ties').filter((set) => !isCrankTie(set))).map(
    ([outer]) => outer,
  );
  const zones = outers.map(({ spacing, zone }) => `${spacing} over ${zone ?? 'the whole run'}`);
  return when(
    zones.length > 0,
    'Ties are given with no lengths for their zones. ' +
      `From the lowest tie up, they are taken at ${inWords(zones)}.`,
  );
}

/** Where the bars start, and who schedules what lies there. */
function startAssumption({ base, settings }: ColumnBrief): string {
  if (base) {
    return (
      "A column's bars start on feet in its footing, and its ties run down to them. " +
      'Give that footing no starters: write its mesh, with add_bars: false.'
    );
  }
  const start = settings.ductile ? 'in the middle half of its clear height' : 'at its floor';
  return (
    `A column's bars start ${start}. ` +
    'The lap there is scheduled with the footing or column below.'
  );
}

function limbAssumptions({ outline, actions }: Column): string[] {
  if (!outline.limbs) return [];
  return [
    'An L or a T has a closed link round each limb, and the two overlap. Its largest bars stand ' +
      'in their corners, and the others in pairs across the limbs, as evenly as may be.',
    ...when(
      actions,
      'The load on an L or a T acts at its centroid, and each moment the way that is worse.',
    ),
  ];
}

function innerTieAssumptions({ round, form, ties, addsBars }: ColumnBrief): string[] {
  if (ties.drawn && !form) {
    const [alongDepth, alongWidth] = ties.drawn.faces;
    return [
      `The faces along a column's depth have ${alongDepth} bars, and the others ${alongWidth}. ` +
        'Cross links and inner ties that name no bars are spread over those that are free.',
    ];
  }
  return when(
    !round && !ties.drawn && addsBars && ties.zones.some(({ legs }) => !legs),
    'Where no legs are stated, given ties get the cross-ties and inner links ' +
      'that IS 456 cl. 26.5.3.2 needs.',
  );
}

function assumptions({ column, bars }: ColumnDesign): string[] {
  const { brief, outline, actions } = column;
  const { loadFactors } = brief.settings;
  return [
    ...brief.notes.assumptions,
    ...when(
      !brief.width || !brief.depth,
      "A column's size was left out, and is chosen to keep its steel near 2 % or less.",
    ),
    ...when(
      !brief.faces && !outline.round && !outline.limbs && !brief.ties.drawn,
      "A column's bars are spread as evenly as may be round its four faces, " +
        'with the largest at the corners.',
    ),
    ...when(
      brief.loads && loadFactors.dead !== loadFactors.live,
      'A load that is not split into dead and live takes the larger of the two factors.',
    ),
    ...when(
      actions && hasMoment(actions),
      "A column's moments are taken to act together, over its whole height.",
    ),
    ...when(
      actions && AXES.some((axis) => isShearAssumed(actions, axis)),
      "Where a column's shear is not given, it is taken as twice its moment over its clear height.",
    ),
    ...when(
      column.serviceFactor !== 1,
      'A working-stress column with a moment is designed by the limit state, ' +
        `with its actions times ${column.serviceFactor} (IS 456 B-4.3).`,
    ),
    ...limbAssumptions(column),
    ...innerTieAssumptions(brief),
    ...zoneAssumptions(brief, bars?.sets ?? []),
    ...when(bars && !brief.surroundings, startAssumption(brief)),
    ...when(
      brief.helix && bars && bars.zones.length > 0,
      'A helix has 1.5 closing turns at each end, and its pieces lap.',
    ),
  ];
}

function notChecked({ actions, brief }: Column): string[] {
  return [
    actions
      ? 'Torsion, sway and fire resistance of the column.'
      : 'Strength: no loads or forces are given.',
    ...when(
      !brief.surroundings,
      `Whether the bars ${brief.roof ? 'below' : 'above and below'} match this column's, ` +
        "and how the beams' bars pass them in the joint.",
    ),
    ...when(brief.base, "Whether the feet fit in the footing, and the footing's own strength."),
    ...when(
      actions && !brief.surroundings,
      'The slightly shorter lever arm of cranked bars at a floor, ' +
        'and the outward thrust of the cranks on the ties.',
    ),
    ...when(
      brief.settings.ductile && brief.form,
      'IS 13920 has no rules for an L or a T as a whole: each limb is held to those for a rectangle.',
    ),
    ...when(
      brief.settings.ductile,
      'The frame-level rules of IS 13920: ' +
        'axial stress under earthquake load and the least side for the beam bars (cl. 7.1), ' +
        'strong column and weak beam (cl. 7.2), shear from plastic hinges (cl. 7.5), ' +
        'full-height confinement of captive columns (cl. 7.6) and joint shear (cl. 9).',
    ),
  ];
}

function present(design: ColumnDesign): Detailing {
  const { column, bars, checks, failures } = design;
  const { brief } = column;
  const sets = bars?.sets ?? [];
  const results = columnResults(design);
  return {
    status: statusOf(failures, isLoaded(column)),
    description: description(column),
    bars: sets,
    complete: bars !== undefined,
    results,
    checks,
    failures,
    warnings: unique([...brief.notes.warnings, ...(bars?.verdict.reservations ?? [])]),
    assumptions: assumptions(design),
    notChecked: notChecked(column),
    quantities: {
      ...quantitiesOf(column.outline, brief.clearHeight),
      grade: brief.materials.concrete.name,
      blockedFaces: blockedFacesOf(column.outline, brief.clearHeight, brief.materials.covers.side),
    },
    body: bodyOf(column.outline, brief.height),
    views: () => columnViews(column, sets),
    calculation: () => columnCalculation(design, results.steel_required),
  };
}

function detailLift(brief: ColumnBrief, surroundings: ColumnSurroundings): LiftDetailing {
  const design = designColumn(briefIn(brief, surroundings));
  const { column, bars } = design;
  const { cage, own = [], starters = [] } = bars ? liftBars(column, surroundings, bars) : {};
  const lone = present(design);
  const notes = liftNotes(column, surroundings, cage);
  return {
    ...lone,
    bars: own,
    cage,
    warnings: [...lone.warnings, ...notes.warnings],
    assumptions: [...lone.assumptions, ...notes.assumptions],
    notChecked: [...lone.notChecked, ...notes.notChecked],
    views: () => columnViews(column, own, starters),
  };
}

/** Designs a column, and presents it as every member type does. */
export function detailColumn(brief: ColumnBrief, surroundings?: ColumnSurroundings): Detailing {
  return surroundings ? detailLift(brief, surroundings) : present(designColumn(brief));
}
