// Bottom bars from both sides cross in a skew beam, so the panels there share their two layers.
import { itemAt, largest, sum, zip } from '../../../common/lists.js';
import { SIDES } from '../../../common/pairs.js';
import { highestFirst } from '../../../common/ranking.js';
import type { PlanAxis } from '../../common/strip/axes.js';
import { designShape, shapesOf, type DesignedPanel, type SharedLayers } from './design.js';
import { isSkew, panelBeyond } from './edges.js';
import { bottomThickness } from './rows.js';
import type { Deck } from './surroundings.js';

/** A panel, and how much higher its bottom bars were designed to lie than a lone slab's; in mm. */
interface Raised {
  readonly own: DesignedPanel;
  readonly by: number;
}

function undersideOf({ slabs }: Deck, { panel, floor }: DesignedPanel): number {
  return itemAt(slabs, panel.slab).bottom + floor.shared.materials.covers.bottom;
}

/** Those across its skew beams whose bottom bars are level with its own. */
function acrossSkewBeams(
  deck: Deck,
  all: readonly DesignedPanel[],
  own: DesignedPanel,
): DesignedPanel[] {
  const parts = own.panel.edges.filter(isSkew).flatMap((edge) => edge.parts);
  const beyond = parts.flatMap((part) => panelBeyond(deck, part) ?? []);
  return all.filter(
    (each) => beyond.includes(each.panel) && undersideOf(deck, each) === undersideOf(deck, own),
  );
}

/** Each group is joined by skew beams. */
function groupsOf(deck: Deck, all: readonly DesignedPanel[]): DesignedPanel[][] {
  const groups: DesignedPanel[][] = [];
  for (const start of all) {
    if (groups.some((group) => group.includes(start))) continue;
    // A Set's loop visits what is added to it on the way.
    const group = new Set([start]);
    for (const own of group) for (const next of acrossSkewBeams(deck, all, own)) group.add(next);
    if (group.size > 1) groups.push([...group]);
  }
  return groups;
}

function riseIn({ lowest, thickness }: SharedLayers, own: DesignedPanel): number {
  return own.panel.axis === lowest ? thickness - bottomThickness(own, lowest) : thickness;
}

function raised(deck: Deck, own: DesignedPanel, by: number): Raised {
  const shape = { ...shapesOf(deck, own.panel, own.floor).design, raisedBy: by };
  return { own: { ...own, design: designShape(own.floor, shape) }, by };
}

/** A panel whose bars rise is designed again. That may thicken the lower layer, and so on. */
function inLayers(deck: Deck, group: readonly Raised[], lowest: PlanAxis): DesignedPanel[] {
  const thickness = largest(group, ({ own }) => bottomThickness(own, lowest));
  const sharedLayers = { lowest, thickness };
  const next = group.map((each) => {
    const rise = riseIn(sharedLayers, each.own);
    return rise > each.by ? raised(deck, each.own, rise) : each;
  });
  const isSettled = zip(group, next).every(([before, after]) => before === after);
  return isSettled
    ? group.map(({ own }) => ({ ...own, sharedLayers }))
    : inLayers(deck, next, lowest);
}

function isAsSound({ design: before }: DesignedPanel, { design: after }: DesignedPanel): boolean {
  return after.complete === before.complete && after.failures.length <= before.failures.length;
}

/** The main bars of the longer spans lie lowest. If a panel would fail either way, none changes. */
function sharingLayers(deck: Deck, group: readonly DesignedPanel[]): readonly DesignedPanel[] {
  const worth = (axis: PlanAxis): number =>
    sum(group, ({ panel }) => (panel.axis === axis ? panel.clear[0] : 0));
  const asAlone = group.map((own) => ({ own, by: 0 }));
  for (const lowest of SIDES.toSorted(highestFirst(worth))) {
    const layered = inLayers(deck, asAlone, lowest);
    if (zip(group, layered).every((pair) => isAsSound(...pair))) return layered;
  }
  return group;
}

export function withSharedLayers(deck: Deck, panels: readonly DesignedPanel[]): DesignedPanel[] {
  const held = panels.filter(({ panel }) => panel.spanning !== 'cantilever');
  const changed = new Map(
    groupsOf(deck, held).flatMap((group) => zip(group, sharingLayers(deck, group))),
  );
  return panels.map((own) => changed.get(own) ?? own);
}
