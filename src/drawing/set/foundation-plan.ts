// The foundation plan, and the layout of the piles.
import { first, groupBy, inWords, unique } from '../../common/lists.js';
import { holds } from '../../common/regions.js';
import { boxOf, centreOf, extent, widthOf } from '../boxes.js';
import { line } from '../lettering.js';
import { plus, X, Y, type PageAxis } from '../plane.js';
import { BASES } from './kinds.js';
import { lengthText, membersOf, ofType, resultOf } from './office.js';
import type { Block, Office, Standing } from './office.js';
import { drawBase } from './plan/bases.js';
import type { Canvas } from './plan/canvas.js';
import { regionOf } from './plan/floor.js';
import { layoutBlocks, layoutScales, type Plan } from './plan/index.js';
import { anchorsOf, centreOfPlan, centresOf, cornersOf } from './plan/members.js';
import { drawColumns, entryOf, flagged, heightText, levelText } from './plan/members.js';
import { signedHeight, stampFor, topOf } from './plan/members.js';
import { labelRun, pointsIn } from './plan/runs.js';
import { areWallStarters, drawWalls, wallNotes } from './plan/walls.js';

/** These are set out by their edges, as no one column stands at their middle. */
const SPREAD = ['combined-footing', 'raft', 'retaining-wall'];
/** In mm on paper: the arm of the cross at a pile's centre. */
const CROSS = 1;

/** A cap is set out with its piles. */
function placesAlong(bases: readonly Standing[], axis: PageAxis): number[] {
  const edges = ofType(bases, ...SPREAD).flatMap((base) => extent(boxOf(cornersOf([base])), axis));
  return [...centresOf(ofType(bases, 'footing'))[axis], ...edges];
}

function columnsOn(office: Office, bases: readonly Standing[]): Standing[] {
  const lowest = first(office.building.levels).top;
  const standsOn = (column: Standing, { level, prism }: Standing): boolean =>
    column.prism.bottom === topOf(office, level) && holds(prism.plan, centreOfPlan(column));
  return ofType(office.standing, 'column').filter(
    (column) => column.prism.bottom <= lowest || bases.some((base) => standsOn(column, base)),
  );
}

function labelBase(office: Office, canvas: Canvas, base: Standing, withLevel: boolean): void {
  const { member, prism, level } = base;
  const lines: [string, ...string[]] = [flagged(member.id, [member])];
  const depth = resultOf(member, 'depth');
  if (member.type === 'raft' && depth) lines.push(`${lengthText(office, depth)} THK`);
  if (withLevel) lines.push(heightText(office, level));
  if (member.type !== 'raft') return canvas.writeBeside(lines, anchorsOf(canvas, base));
  const points = pointsIn(first(prism.plan), prism.plan).map((point) => canvas.onPaper(point));
  canvas.writeOn(lines, points);
}

function foundationNotes(office: Office, bases: readonly Standing[]): string[] {
  const levels = unique(bases.map(({ level }) => levelText(office, level)));
  const has = (...types: string[]): boolean => ofType(office.standing, ...types).length > 0;
  const tops = has('retaining-wall') ? ', and of the bases of retaining walls,' : '';
  return [
    `Tops of foundations${tops} are at ${inWords(levels, 'or')}.`,
    ...(has(...SPREAD) && has('footing')
      ? [
          'Footings of one column are set out by their centres; combined footings, rafts and retaining walls by their edges.',
        ]
      : []),
    ...(has('pile') ? ['Piles are dashed.'] : []),
  ];
}

function foundationPlan(office: Office, bases: readonly Standing[]): Plan {
  const levels = unique(bases.map(({ level }) => level));
  const columns = columnsOn(office, bases);
  const piles = ofType(office.standing, 'pile');
  const walls = office.standing.filter(areWallStarters);
  const region = regionOf([...bases, ...columns, ...walls]);
  return {
    title: 'FOUNDATION PLAN',
    level: levels.length === 1 ? first(levels) : undefined,
    notes: [[...foundationNotes(office, bases), ...wallNotes(office, walls)].join(' ')],
    stamp: stampFor(membersOf([...bases, ...piles])),
    region,
    scales: layoutScales(region),
    settingOut: {
      bays: true,
      overall: true,
      places: [placesAlong(bases, X), placesAlong(bases, Y)],
    },
    draw(canvas) {
      for (const base of bases) drawBase(canvas, base);
      for (const { prism } of piles) canvas.outline('concrete', 'hidden', prism.plan);
      drawWalls(canvas, walls, columns);
      drawColumns(canvas, columns);
      for (const base of bases.filter(({ scheduled }) => scheduled))
        labelBase(office, canvas, base, levels.length > 1);
      for (const wall of walls.filter(({ scheduled }) => scheduled))
        labelRun(canvas, wall, () => flagged(entryOf(wall.member), [wall.member]));
    },
  };
}

/** "P1: 9 nos., Ø400, 9000 long from the cap's underside at -2200." */
function pileNotes(office: Office, piles: readonly Standing[]): string[] {
  const kinds = groupBy(piles, ({ member, prism }) => `${member.slug} ${prism.top}`);
  return [...kinds.values()].map((own) => {
    const [pile] = own;
    const { top, bottom } = pile.prism;
    const count = `${own.length} ${own.length > 1 ? 'nos.' : 'no.'}`;
    const diameter = resultOf(pile.member, 'diameter') ?? widthOf(boxOf(cornersOf([pile])));
    const size = `Ø${lengthText(office, diameter)}, ${lengthText(office, top - bottom)} long`;
    return `${pile.member.id}: ${count}, ${size} from the cap's underside at ${signedHeight(office, top)}.`;
  });
}

function drawPile(canvas: Canvas, { prism }: Standing): void {
  canvas.outline('concrete', 'concrete', prism.plan);
  const centre = canvas.onPaper(centreOf(boxOf(prism.plan.flat())));
  const arms = [[CROSS, 0] as const, [0, CROSS] as const];
  for (const arm of arms)
    canvas.stroke('concrete', line('thin', plus(centre, arm, -1), plus(centre, arm)));
}

function pileLayout(office: Office, piles: readonly Standing[]): Plan {
  const caps = ofType(office.standing, 'pile-cap');
  const region = regionOf([...piles, ...caps]);
  return {
    title: 'PILE LAYOUT',
    notes: [['Caps are dashed.', ...pileNotes(office, piles)].join(' ')],
    stamp: stampFor(membersOf(piles)),
    region,
    scales: [50, 100],
    settingOut: { bays: true, overall: false, places: centresOf(piles) },
    draw(canvas) {
      for (const { prism } of caps) canvas.outline('supports', 'hidden', prism.plan);
      for (const pile of piles) drawPile(canvas, pile);
      for (const pile of piles) {
        const centre = canvas.onPaper(centreOfPlan(pile));
        canvas.writeBeside([flagged(pile.member.id, [pile.member])], [centre]);
      }
    },
  };
}

export function foundationPlanBlocks(office: Office): Block[] {
  const bases = ofType(office.standing, ...BASES);
  const piles = ofType(office.standing, 'pile').filter(({ scheduled }) => scheduled);
  const plans = [
    ...(membersOf(bases).length > 0 ? [foundationPlan(office, bases)] : []),
    ...(piles.length > 0 ? [pileLayout(office, piles)] : []),
  ];
  return plans.flatMap((plan) => layoutBlocks(office, plan.title, plan));
}
