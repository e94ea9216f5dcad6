// Lengths are in mm.
import { first, groupBy, largest, last, minBy } from '../../common/lists.js';
import { SIDES } from '../../common/pairs.js';
import type { Vec2 } from '../../common/vectors.js';
import { rectangle, type Outline, type View } from '../../model/view.js';
import type { BarSet } from '../../rebar/bar-set.js';
import { shapeKey } from '../../rebar/shape.js';
import { hubOf } from '../column/geometry.js';
import { pointAbout } from '../column/limbs.js';
import { levelsOf, tipLevel, withRole } from '../column/place/measure.js';
import { lapChains } from '../column/views.js';
import { widened } from '../common/mesh/clip.js';
import { nameOfPoint } from '../common/plate/brief.js';
import { isRoundHole } from '../common/plate/opening-rules.js';
import {
  chainThrough,
  cutAcross,
  extentOf,
  liesInTop,
  platePlan,
  plateSection,
} from '../common/plate/views.js';
import { otherAxis, type PlanAxis } from '../common/strip/axes.js';
import { isFree } from '../common/strip/rows.js';
import { areaOfColumn, footprintOf } from './geometry.js';
import type { Cage, LaidRaft } from './place/index.js';

/** How much is drawn of the column beyond its starters, and of the raft beyond their feet. */
const STUB = 100;

function columnOnPlan({ column }: Cage): Outline {
  return { kind: 'adjoining', points: footprintOf(column), closed: true };
}

/** Where a column is set out: its centre, or where the limbs of an L or a T cross. */
function hubOnPlan({ column: { brief, centre, direction } }: Cage): Vec2 {
  return pointAbout(centre, direction, hubOf(brief.column.outline));
}

function isExtra(set: BarSet): boolean {
  return set.role.startsWith('extra') || isRoundHole(set);
}

function isOfEdge({ role }: BarSet): boolean {
  return role === 'edge' || role === 'side';
}

function plans({ raft, cages, own }: LaidRaft): View[] {
  const inFaces = own.filter((set) => !isOfEdge(set));
  const part = (top: boolean, extra: boolean): BarSet[] =>
    inFaces.filter((set) => liesInTop(raft, set) === top && isExtra(set) === extra);
  const sheets: [name: string, title: string, bars: BarSet[]][] = [
    ['plan', 'Plan of bottom steel', part(false, false)],
    ['plan-top', 'Plan of top steel', part(true, false)],
    ['plan-extra', 'Plan of extra bottom steel', part(false, true)],
    ['plan-extra-top', 'Plan of extra top steel', part(true, true)],
    ['plan-edges', 'Plan of edge bars', own.filter(isOfEdge)],
  ];
  const centres = (axis: PlanAxis): number[] => cages.map((cage) => hubOnPlan(cage)[axis]);
  return sheets
    .filter(([name, , bars]) => bars.length > 0 || name === 'plan')
    .map(([name, title, bars]) => {
      const plan = platePlan(raft, name, title, bars);
      const toColumns = SIDES.map((axis) =>
        chainThrough([0, ...centres(axis)], axis === 0 ? 'below' : 'left'),
      );
      return {
        ...plan,
        outlines: [...plan.outlines, ...cages.map(columnOnPlan)],
        dimensions: [...(cages.length > 0 ? toColumns : []), ...plan.dimensions],
      };
    });
}

/** Through the row of columns that is nearest to the middle. */
function section({ raft, cages, own }: LaidRaft, axis: PlanAxis): View {
  const aside = otherAxis(axis);
  const middle = cutAcross(raft, axis);
  const rows = cages.map(({ column }) => column.centre[aside]);
  const cut = minBy(rows, (at) => Math.abs(at - middle)) ?? middle;
  const view = plateSection(raft, axis, cut, own);
  const stubs = cages
    .map(({ column }) => areaOfColumn(column))
    .filter((area) => !isFree(cut, [area[aside]]))
    .map((area) =>
      rectangle(
        'adjoining',
        [area[axis][0], raft.depth],
        [area[axis][1], raft.depth + 3 * STUB],
        'top',
      ),
    );
  return { ...view, outlines: [...view.outlines, ...stubs] };
}

/** One cage from the side, and cut at its top tie. */
function cageViews({ raft: { depth } }: LaidRaft, alike: readonly Cage[], number: number): View[] {
  const cage = first(alike);
  const { column, sets } = cage;
  const [x, y] = areaOfColumn(column);
  const starters = sets.filter(({ role }) => role !== 'ties');
  const [outerTie] = withRole(sets, 'ties');
  const reach = [...x, ...sets.flatMap((set) => extentOf(set, 0))];
  const [left, right] = widened([Math.min(...reach), Math.max(...reach)], STUB);
  const top = largest(starters, tipLevel, depth + STUB) + STUB;
  const more = alike.length > 1 ? `, and ${alike.length - 1} alike` : '';
  const notes = [{ text: `At ${nameOfPoint(hubOnPlan(cage))}${more}.` }];
  const side: View = {
    name: `starters-${number}`,
    title: `Starters ${number}`,
    right: 0,
    up: 2,
    bars: sets,
    outlines: [
      rectangle('concrete', [left, 0], [right, depth], 'left', 'right'),
      rectangle('adjoining', [x[0], depth], [x[1], top], 'top'),
    ],
    dimensions: [{ side: 'left', stops: [0, depth] }, ...lapChains(starters, depth)],
    notes,
  };
  const plan: View = {
    name: `starters-${number}-plan`,
    title: `Starters ${number}, on plan`,
    right: 0,
    up: 1,
    cut: outerTie ? last(levelsOf(outerTie)) : depth,
    bars: sets,
    outlines: [columnOnPlan(cage)],
    dimensions: [chainThrough(x, 'below'), chainThrough(y, 'left')],
  };
  return [side, plan];
}

/** A plan of each kind of steel, a section each way, and each different cage of starters. */
export function raftViews(laid: LaidRaft): View[] {
  const withBars = laid.cages.filter(({ sets }) => sets.length > 0);
  const kinds = groupBy(withBars, ({ sets }) =>
    sets.map(({ shape, offsets, mark }) => [shapeKey(shape), offsets.length, mark?.text]).join(),
  );
  return [
    ...plans(laid),
    ...SIDES.map((axis) => section(laid, axis)),
    ...[...kinds.values()].flatMap((alike, i) => cageViews(laid, alike, i + 1)),
  ];
}
