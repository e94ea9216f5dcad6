// The bars of each panel, as those of a lone slab of its size and edges.
import { groupBy, itemAt, largest, minBy, sum } from '../../../common/lists.js';
import { remembered } from '../../../common/memory.js';
import { clamp } from '../../../common/numbers.js';
import { mapPair, SIDES } from '../../../common/pairs.js';
import { utilisation } from '../../../model/calculation.js';
import type { Interval, PlanAxis } from '../../common/strip/axes.js';
import { areaOf } from '../../common/strip/bars.js';
import type { RowCheck } from '../../common/strip/checks.js';
import { lightest, type Choose } from '../../common/strip/choose.js';
import { bottomRow, edgeRow } from '../bars/index.js';
import { designSlab, type SlabDesign } from '../design/index.js';
import { planSlab } from '../design/needs.js';
import { panelBrief, type FloorBrief, type PanelShape } from './brief.js';
import { edgeLength, edgesAt, isRoot, panelBeyond } from './edges.js';
import type { Deck, Edge, Panel } from './surroundings.js';

export interface SharedLayers {
  /** The axis of the lower layer, and its thickness in mm. */
  readonly lowest: PlanAxis;
  readonly thickness: number;
}

export interface DesignedPanel {
  readonly panel: Panel;
  readonly floor: FloorBrief;
  /** With only its wholly continuous edges so: this sags most, and is what is checked. */
  readonly design: SlabDesign;
  /** With every edge continuous that has any slab beyond it: this hogs most. */
  readonly hogging: SlabDesign;
  /** If its bottom bars lie in layers that it shares with the panels across its skew beams. */
  readonly sharedLayers?: SharedLayers;
}

/** A side is continuous if so much of it is. */
const NEARLY_ALL = 0.95;

const designs = new WeakMap<FloorBrief, Map<string, SlabDesign>>();

/** Like panels of one slab are designed once. */
export function designShape(floor: FloorBrief, shape: PanelShape): SlabDesign {
  const known = remembered(designs, floor, () => new Map<string, SlabDesign>());
  return remembered(known, JSON.stringify(shape), () => designSlab(panelBrief(floor, shape)));
}

/** Way 0 of a lone slab is its span. It works either way round: a way gives its axis. */
export function wayAlong(panel: Panel, axis: PlanAxis): PlanAxis {
  return axis === panel.axis ? 0 : 1;
}

/** That of its lowest bars: its main bars, unless it shares its layers. */
export function lowestAxis({ panel, sharedLayers }: DesignedPanel): PlanAxis {
  return sharedLayers?.lowest ?? panel.axis;
}

/** The share of one side of a panel that has a panel beyond it of a kind that `counts`. */
function shareBeside(deck: Deck, edges: readonly Edge[], counts: (next: Panel) => boolean): number {
  const parts = edges.flatMap((edge) => edge.parts).filter(({ beyond }) => beyond !== 'beam');
  const beside = parts.filter((part) => {
    const next = panelBeyond(deck, part);
    return next !== undefined && counts(next);
  });
  return parts.length > 0 ? sum(beside, edgeLength) / sum(parts, edgeLength) : 0;
}

/** The wider of a way's supports; or 0 if it has a free edge. */
function supportWidth(panel: Panel, way: PlanAxis): number {
  const widest = (edges: readonly Edge[]): number =>
    Math.round(largest(edges, ({ bearer }) => bearer?.width ?? 0, 0));
  if (panel.spanning === 'cantilever')
    return way === 0 ? widest(panel.edges.filter((edge) => isRoot(panel, edge))) : 0;
  if (!panel.isRectangle) return widest(panel.edges);
  const widths = mapPair(SIDES, (side) => widest(edgesAt(panel, wayAlong(panel, way), side)));
  return widths.includes(0) ? 0 : Math.max(...widths);
}

/** The two shapes that a panel is designed as. Only a rectangle has fixity to rely on. */
export function shapesOf(
  deck: Deck,
  panel: Panel,
  { input }: FloorBrief,
): Record<'design' | 'hogging', PanelShape> {
  const { spanning, clear, isRectangle } = panel;
  const { top, bottom } = itemAt(deck.slabs, panel.slab);
  const supportWidths = mapPair(SIDES, (way) => supportWidth(panel, way));
  const shape = (
    isContinuous: (edges: Edge[]) => boolean,
    mayHoldCorners: boolean,
  ): PanelShape => ({
    spanning,
    depth: top - bottom,
    clear,
    supportWidths,
    continuous: mapPair(SIDES, (way) =>
      mapPair(SIDES, (side) => {
        if (spanning === 'cantilever' || supportWidths[way] === 0) return false;
        return isContinuous(edgesAt(panel, wayAlong(panel, way), side));
      }),
    ),
    cornersHeld: mayHoldCorners && spanning === 'two-way' && input.corners !== 'free',
    cranked: input.cranked === true && isRectangle && spanning !== 'cantilever',
  });
  const isFixed = (edges: Edge[]): boolean =>
    isRectangle && shareBeside(deck, edges, (next) => next.spanning !== 'cantilever') > NEARLY_ALL;
  const mayHog = (edges: Edge[]): boolean => shareBeside(deck, edges, () => true) > 0;
  return { design: shape(isFixed, isRectangle), hogging: shape(mayHog, true) };
}

/** `floors` has a brief for each of the deck's slabs. */
export function designPanels(deck: Deck, floors: readonly FloorBrief[]): DesignedPanel[] {
  return deck.panels.map((panel) => {
    const floor = itemAt(floors, panel.slab);
    const { design, hogging } = shapesOf(deck, panel, floor);
    return {
      panel,
      floor,
      design: designShape(floor, design),
      hogging: designShape(floor, hogging),
    };
  });
}

/** What one weak row is raised by: at the least, and at most. */
const BOOST: Interval = [1.02, 1.3];
/** In mm. */
const CLOSEST_REVISED = 75;

/**
 * The same design with its weak rows closed up. They keep their size, since the beams have left
 * room for that.
 */
export function strengthened(design: SlabDesign, checks: readonly RowCheck[]): SlabDesign {
  const { slab, demand, brief } = design.strip;
  // Where the bars of the middle strip run right across, they are those of the edge strips too.
  const unstripped = slab.ways.filter(({ axis }) => !design.placed.plan.ways[axis].edge);
  const laidAs = ({ row }: RowCheck): string | undefined => {
    const way = unstripped.find((each) => edgeRow(each) === row);
    return way ? bottomRow(way) : row;
  };
  const weak = groupBy(
    checks.filter(({ ok }) => !ok),
    laidAs,
  );
  const rows = new Map(design.rows);
  const inUse = [...rows.values()].map(({ size }) => size);
  const choose: Choose = (need) => {
    const bars = design.rows.get(need.row);
    const faults = weak.get(need.row);
    const isOurs = bars ? bars.designed : brief.addsBars && need.given === undefined;
    if (!faults || !isOurs) return bars;
    const shortfall = { area: areaOf(bars), factor: clamp(largest(faults, utilisation), ...BOOST) };
    const sized = { ...need, size: bars?.size ?? minBy(inUse, ({ diameter }) => diameter) };
    const choice = lightest(brief, sized, {
      style: { closest: CLOSEST_REVISED },
      inUse,
      shortfall,
    });
    if (typeof choice === 'string') return bars;
    rows.set(need.row, choice);
    return choice;
  };
  const plan = planSlab({ slab, demand, choose });
  const isChanged = [...rows].some(([row, bars]) => design.rows.get(row) !== bars);
  return isChanged ? { ...design, rows, placed: { ...design.placed, plan } } : design;
}
