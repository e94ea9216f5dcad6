// Places and verifies a wall's bars, and presents them as every member type does.
import { unique } from '../../common/lists.js';
import { figure } from '../../common/numbers.js';
import { sides } from '../../model/blocked-face.js';
import type { Calculation, Step } from '../../model/calculation.js';
import type { Detailing } from '../../model/member.js';
import { describeMaterials } from '../common/materials.js';
import { callOut, diameterOf, type SpacedBars } from '../common/strip/bars.js';
import { describeFailures, statusOf, when } from '../common/verdict.js';
import { developmentStep, mm } from '../common/working.js';
import { aloneAs, UNDER_THE_FEET } from './alone.js';
import type { WallBrief } from './brief.js';
import { elevationOf, lapOf, quantitiesOf, type Wall } from './geometry.js';
import { WAYS, type Way } from './grids.js';
import { placeWall, type Cage } from './place/index.js';
import type { WallSurroundings } from './surroundings.js';
import { fitOf, steelOf, verifyWall } from './verify.js';
import { starterViews, wallViews } from './views.js';

function sizeOf({ thickness, length, height, materials }: Wall): string {
  const size = `${figure(thickness)} thick, ${figure(length)} long, ${figure(height)} high`;
  return `${size}, ${describeMaterials(materials)}`;
}

function assumptions(wall: Wall): string[] {
  const { notes, input, grids, openings, part } = wall;
  const isAlone = part === 'whole';
  return [
    ...notes.assumptions,
    ...when(!input.outer && grids[1], "A wall's horizontal bars lie outside its verticals."),
    ...when(
      isAlone && !input.top && wall.seats.length === 0,
      "A wall's verticals stop at the cover, with no starters and no lap into a wall above.",
    ),
    ...when(
      !wall.links && grids[1],
      'A wall has links between its faces, and U bars at its free ends, only where they are given.',
    ),
    ...when(
      wall.ends.some((end) => isAlone && end),
      'At a corner, the other wall is like this one, and goes off square from the far face.',
    ),
    ...when(
      input.footing_depth,
      `A wall's starters stand ${UNDER_THE_FEET} above the underside of a footing that is given by its depth.`,
    ),
    ...when(
      isAlone && wall.starters && !input.footing_depth,
      "With no footing_depth, a wall's starters go down for Ld.",
    ),
    ...when(
      openings.length > 0,
      "An opening's at is to its near side. It has diagonals only where they are given.",
    ),
    ...when(
      openings.length > 0 && !wall.trimmers && wall.addsBars,
      'Where no trimmers are given, each side of an opening has half the bars that it cuts.',
    ),
    ...when(!isAlone, "A wall's bars are slid aside to miss those of the members that it meets."),
  ];
}

function warnings(wall: Wall, { sets }: Cage): string[] {
  const { notes, openings, trimmers, diagonals, addsBars } = wall;
  return [
    ...notes.warnings,
    ...when(
      openings.length > 0 && !trimmers && !addsBars,
      'Its openings have no trimmers: none are given, and add_bars is false.',
    ),
    ...when(
      openings.length === 0 && (trimmers ?? diagonals) && wall.part === 'whole',
      'Trimmers or diagonals are given, but it has no openings, so none are scheduled.',
    ),
    ...when(
      sets.some(({ role, steel }) => role !== 'links' && !steel.deformed),
      "A wall's plain bars are scheduled with no hooks. Their laps are long enough without.",
    ),
  ];
}

function notChecked({ settings }: Wall): string[] {
  return [
    'Strength, slenderness and crack widths (IS 456 cl. 32.2 to 32.4): its bars are as given.',
    ...when(settings.ductile, 'The rules of IS 13920 for structural walls.'),
  ];
}

function lapSteps(wall: Wall, bars: SpacedBars): Step[] {
  return [
    developmentStep(wall.settings.method, diameterOf(bars), bars.steel, wall.materials.concrete),
    {
      name: `Lap, ${callOut(bars)}`,
      formula: 'Ld or 30 φ; × 1.4 if laps are close',
      result: mm(lapOf(wall, bars)),
      clause: 'cl. 26.2.5.1',
    },
  ];
}

function calculation(wall: Wall): Calculation {
  const rowsOf = (way: Way): SpacedBars[] => wall.grids.map((grid) => grid[way]);
  const different = new Map(WAYS.flatMap(rowsOf).map((bars) => [callOut(bars), bars]));
  return {
    inputs: [
      ['Wall', sizeOf(wall)],
      ['Vertical bars', rowsOf('vertical').map(callOut).join(' and ')],
      ['Horizontal bars', rowsOf('horizontal').map(callOut).join(' and ')],
    ],
    parts: [
      { title: 'Laps', steps: [...different.values()].flatMap((bars) => lapSteps(wall, bars)) },
    ],
    diagrams: [],
  };
}

/** With no concrete or checks of the wall's own. */
function barsAlone(wall: Wall, bars: Cage['sets'], description: string): Detailing {
  const { checks } = wall.part === 'starters' ? fitOf(wall, bars) : { checks: [] };
  const failures = describeFailures(checks);
  return {
    ...{ description, bars, checks, failures, status: statusOf(failures, false) },
    ...{ complete: true, results: {}, warnings: [], notChecked: [] },
    assumptions: ["A wall's starters are a member of their own, in the pour below it."],
    views: () => starterViews(wall, bars),
    calculation: () => calculation(wall),
  };
}

export function detailWall(
  brief: WallBrief,
  surroundings: WallSurroundings = aloneAs(brief),
): Detailing {
  const wall: Wall = { ...brief, ...surroundings };
  const cage = placeWall(wall);
  const { thickness, length, height, materials, part } = wall;
  if (part === 'level bars') return barsAlone(wall, cage.sets, 'Level bars');
  if (part === 'starters')
    return barsAlone(wall, cage.starters, `Starters of a wall, ${sizeOf(wall)}`);
  const bars = part === 'whole' ? [...cage.sets, ...cage.starters] : cage.sets;
  const { checks, reservations } = verifyWall(wall, cage);
  const failures = describeFailures(checks);
  return {
    status: statusOf(failures, false),
    description: `Wall, ${sizeOf(wall)}`,
    bars,
    complete: true,
    results: {
      ...{ thickness, length, height },
      vertical_steel: steelOf(wall, 'vertical'),
      horizontal_steel: steelOf(wall, 'horizontal'),
    },
    checks,
    failures,
    warnings: unique([...warnings(wall, cage), ...cage.warnings, ...reservations]),
    assumptions: assumptions(wall),
    notChecked: notChecked(wall),
    quantities: {
      ...quantitiesOf(wall),
      grade: materials.concrete.name,
      blockedFaces: [sides(wall.grids[0]?.cover ?? materials.covers.side, length, height, 2)],
    },
    body: [{ along: 'y', profile: elevationOf(wall), from: 0, to: thickness }],
    views: () => wallViews(wall, bars),
    calculation: () => calculation(wall),
  };
}
