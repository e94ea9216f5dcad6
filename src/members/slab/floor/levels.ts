// The level of each layer of a floor's bars, and the room that they need in its beams. In mm.
import { groupBy, itemAt, largest, maxBy, sum } from '../../../common/lists.js';
import { mapPair, SIDES, type Pair } from '../../../common/pairs.js';
import { widthOf, type Interval, type PlanAxis } from '../../common/strip/axes.js';
import { thickestOf, type SlabFace, type SpacedBars } from '../../common/strip/bars.js';
import type { FloorBrief } from './brief.js';
import { designPanels, lowestAxis, type DesignedPanel } from './design.js';
import { squareness } from './edges.js';
import { barsAtTop, bottomThickness } from './rows.js';
import { withSharedLayers } from './shared-layers.js';
import type { Block, Deck, Edge } from './surroundings.js';

/** The two layers at the top of all the slabs that are level with one another. */
interface TopLayers {
  readonly outer: PlanAxis;
  /** The top of the outer layer. */
  readonly ceiling: number;
  /** Of the layer along each axis. */
  readonly thickness: Pair<number>;
}

export interface DesignedDeck {
  readonly deck: Deck;
  readonly floors: readonly FloorBrief[];
  /** In the order of the deck's panels. */
  readonly panels: readonly DesignedPanel[];
  /** By the level of the top of their concrete. */
  readonly tops: ReadonlyMap<number, TopLayers>;
}

/** Where the bars of a panel enter a beam. */
export interface BeamCrossing {
  readonly beam: number;
  readonly face: SlabFace;
  readonly levels: Interval;
  /** Whether the slab's top is no lower than the beam's. */
  readonly isAtTop: boolean;
}

/** A cantilever has most to lose from lying in the inner layer: as much as so many other panels. */
const WORTH_OF_A_CANTILEVER = 100;
/** The least cosine at which bars are taken to enter the beam at an edge. */
const GRAZING = 0.005;

export function blockOf({ slabs }: Deck, { panel }: DesignedPanel): Block {
  return itemAt(slabs, panel.slab);
}

function topLayers(top: number, panels: readonly DesignedPanel[]): TopLayers {
  const worth = (axis: PlanAxis): number =>
    sum(
      panels.filter(({ panel }) => panel.axis === axis),
      ({ panel }) => panel.clear[0] * (panel.roots.length > 0 ? WORTH_OF_A_CANTILEVER : 1),
    );
  return {
    outer: maxBy(SIDES, worth),
    ceiling: top - largest(panels, ({ floor }) => floor.shared.materials.covers.top),
    thickness: mapPair(SIDES, (axis) => thickestOf(panels.flatMap((own) => barsAtTop(own, axis)))),
  };
}

/** `floors` has a brief for each of the deck's slabs. */
export function designDeck(deck: Deck, floors: readonly FloorBrief[]): DesignedDeck {
  const panels = withSharedLayers(deck, designPanels(deck, floors));
  const byTop = [...groupBy(panels, (own) => blockOf(deck, own).top)];
  const tops = new Map(byTop.map(([top, level]) => [top, topLayers(top, level)]));
  return { deck, floors, panels, tops };
}

export function topLayersOf({ deck, tops }: DesignedDeck, own: DesignedPanel): TopLayers {
  const { top } = blockOf(deck, own);
  return tops.get(top) ?? topLayers(top, [own]);
}

/** The underside and the top of a layer. */
export function layerOf(
  designed: DesignedDeck,
  own: DesignedPanel,
  face: SlabFace,
  axis: PlanAxis,
): Interval {
  if (face === 'top') {
    const { outer, ceiling, thickness } = topLayersOf(designed, own);
    const top = axis === outer ? ceiling : ceiling - thickness[outer];
    return [top - thickness[axis], top];
  }
  const cover = blockOf(designed.deck, own).bottom + own.floor.shared.materials.covers.bottom;
  const lowest = lowestAxis(own);
  const lowerLayer = own.sharedLayers?.thickness ?? bottomThickness(own, lowest);
  const underside = axis === lowest ? cover : cover + lowerLayer;
  return [underside, underside + bottomThickness(own, axis)];
}

/** Bars lie against the side of their layer that is nearer the cover. */
export function centreIn([underside, top]: Interval, face: SlabFace, bars: SpacedBars): number {
  const radius = bars.size.diameter / 2;
  return face === 'top' ? top - radius : underside + radius;
}

function crossingsAt(designed: DesignedDeck, own: DesignedPanel, edge: Edge): BeamCrossing[] {
  const { bearer } = edge;
  if (bearer?.beam === undefined) return [];
  const { beam } = bearer;
  const isAtTop = blockOf(designed.deck, own).top >= bearer.top;
  const axes = SIDES.filter((axis) => squareness(edge, axis) > GRAZING);
  return (['bottom', 'top'] as const)
    .flatMap((face) =>
      axes.map((axis) => ({ beam, face, isAtTop, levels: layerOf(designed, own, face, axis) })),
    )
    .filter(({ levels }) => widthOf(levels) > 0);
}

export function beamCrossings(designed: DesignedDeck): BeamCrossing[] {
  return designed.panels.flatMap((own) =>
    own.panel.edges.flatMap((edge) => crossingsAt(designed, own, edge)),
  );
}
