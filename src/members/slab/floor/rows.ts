// The bars that each panel asks for, along the axes of the floor.
import { radians } from '../../../common/numbers.js';
import { SIDES } from '../../../common/pairs.js';
import type { PlanAxis } from '../../common/strip/axes.js';
import {
  areaOf,
  givenRow,
  hasSpacing,
  thickestOf,
  type SpacedBars,
} from '../../common/strip/bars.js';
import { bottomRow, reachInto, type WayPlan } from '../bars/index.js';
import type { SlabDesign } from '../design/index.js';
import { givenFor } from './brief.js';
import { wayAlong, type DesignedPanel } from './design.js';
import { axisOver, isRoot, sideOf, squareness } from './edges.js';
import type { Edge } from './surroundings.js';

/** The bottom bars of a panel that run one way. */
export interface BottomBars extends Pick<WayPlan, 'edge' | 'cranked'> {
  readonly role: string;
  readonly middle: SpacedBars;
}

/** The top bars that a panel asks for over one of its edges. */
export interface TopNeed {
  readonly owner: DesignedPanel;
  readonly bars: SpacedBars | undefined;
  /** In mm, from the face of the support into the panel. */
  readonly reach: number;
  /** Whether the user gave that reach. */
  readonly isStated: boolean;
}

/** A cantilever has a bottom mesh if the user gives its top bars and its main bars apart. */
function meshUnderCantilever({ floor }: DesignedPanel, way: PlanAxis): BottomBars | undefined {
  const role = way === 0 ? 'main' : 'cross';
  const middle = givenFor(floor, role);
  const hasBoth = hasSpacing(givenFor(floor, 'main')) && hasSpacing(givenFor(floor, 'top'));
  if (!hasBoth || !hasSpacing(middle)) return undefined;
  return { role, middle, edge: undefined, cranked: false };
}

export function bottomBars(own: DesignedPanel, axis: PlanAxis): BottomBars | undefined {
  const { panel, floor, design } = own;
  const way = wayAlong(panel, axis);
  if (panel.spanning === 'cantilever') return meshUnderCantilever(own, way);
  const { slab, plan } = design.placed;
  const { middle, edge, cranked } = plan.ways[way];
  const isCross = way === 1 && givenFor(floor, 'cross') !== undefined;
  return middle && { role: isCross ? 'cross' : bottomRow(slab.ways[way]), middle, edge, cranked };
}

/** In mm, of the bottom layer along an axis. */
export function bottomThickness(own: DesignedPanel, axis: PlanAxis): number {
  const bars = bottomBars(own, axis);
  const meshes = own.design.placed.plan.corners.map((corner) => corner.bars);
  return thickestOf([bars?.middle, bars?.edge, ...meshes]);
}

export function cantileverBars({ design }: DesignedPanel): SpacedBars | undefined {
  return design.placed.plan.ways[0].tops[0]?.bars;
}

function needIn(owner: DesignedPanel, { strip, placed }: SlabDesign, edge: Edge): TopNeed {
  const axis = axisOver(edge);
  const way = strip.slab.ways[wayAlong(owner.panel, axis)];
  const support = way.edges[sideOf(edge, axis)];
  const zone = placed.plan.ways[way.axis].tops.find(({ supports }) => supports.includes(support));
  return {
    owner,
    bars: zone?.bars,
    reach: reachInto(strip.slab, strip.demand, way, support, way.spans[0]),
    isStated: givenRow(way.brief.given.top[support.index])?.extent !== undefined,
  };
}

/** Over a part of an edge, which `isContinuous` if there is slab beyond it. */
export function topNeed(owner: DesignedPanel, edge: Edge, isContinuous: boolean): TopNeed {
  if (owner.panel.spanning === 'cantilever')
    return { owner, bars: undefined, reach: 0, isStated: false };
  const checked = needIn(owner, owner.design, edge);
  if (!isContinuous) return checked;
  const hogging = needIn(owner, owner.hogging, edge);
  return areaOf(checked.bars) > areaOf(hogging.bars) ? { ...hogging, bars: checked.bars } : hogging;
}

/** Bars that cross an edge more askew than 20° are joined by bars along the other axis. */
const LEAST_SQUARENESS = Math.sin(radians(20));

/** The axes that the top bars over an edge run along. */
export function axesOver(edge: Edge): PlanAxis[] {
  return SIDES.filter((axis) => squareness(edge, axis) > LEAST_SQUARENESS);
}

/** The bars of a panel along an axis that lie at the top, or that may be laid there as trimmers. */
export function barsAtTop(own: DesignedPanel, axis: PlanAxis): (SpacedBars | undefined)[] {
  const { panel, design } = own;
  const { corners, ties } = design.placed.plan;
  const edges = panel.edges.filter((edge) => edge.bearer && axesOver(edge).includes(axis));
  const overEdges = edges.map((edge) =>
    isRoot(panel, edge) ? cantileverBars(own) : topNeed(own, edge, true).bars,
  );
  const bottom = bottomBars(own, axis);
  const isTrimmed = panel.openings.some(({ size }) => size !== 'small');
  const risen = bottom?.cranked || isTrimmed ? [bottom?.middle, bottom?.edge] : [];
  return [...overEdges, ...corners.map(({ bars }) => bars), ties, ...risen];
}
