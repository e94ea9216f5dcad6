// Each slab of a deck as a member.
import {
  counted,
  groupBy,
  inWords,
  isNonEmpty,
  itemAt,
  largest,
  unique,
  zip,
} from '../../../common/lists.js';
import { figure } from '../../../common/numbers.js';
import { SIDES } from '../../../common/pairs.js';
import type { Check } from '../../../model/calculation.js';
import type { DetailedMember } from '../../../model/member.js';
import { bendsCheck, stockLengthCheck } from '../../common/fit.js';
import { durabilityCheck } from '../../common/materials.js';
import { isRoundHole } from '../../common/plate/opening-rules.js';
import { otherAxis } from '../../common/strip/axes.js';
import { thickestOf } from '../../common/strip/bars.js';
import { governingChecks, type RowCheck } from '../../common/strip/checks.js';
import { describeStripMaterials } from '../../common/strip/report.js';
import { describeFailures, statusOf } from '../../common/verdict.js';
import { memberName } from '../../member-type.js';
import { slabResults } from '../results.js';
import { floorCalculation } from './calculation.js';
import type { DesignedPanel } from './design.js';
import { edgesAt } from './edges.js';
import { namesOf, type LaidFloor } from './laid-floor.js';
import type { LaidDeck } from './laying.js';
import { floorAssumptions, floorNotChecked, floorWarnings } from './notes.js';
import type { LaidSet } from './place/site.js';
import { floorQuantities } from './quantities.js';
import { floorViews } from './views/index.js';

function inPanel<Named extends Check>({ panel }: DesignedPanel, each: Named): Named {
  const where = [each.where ?? [], `in the panel ${panel.name}`].flat().join(', ');
  return { ...each, where };
}

/** The worst place in the whole slab for each rule; for flexure, the worst in each panel. */
function governingOf(
  panels: readonly DesignedPanel[],
  byPanel: readonly (readonly RowCheck[])[],
): Check[] {
  const named = zip(panels, byPanel).flatMap(([own, checks]) =>
    checks.map((each) => ({ ...inPanel(own, each), row: own.panel.name })),
  );
  return governingChecks(named);
}

function wholeSlabChecks({ floor, laid }: LaidFloor): Check[] {
  const { materials, settings } = floor.shared;
  const sets = laid.map(({ set }) => set);
  if (!isNonEmpty(sets)) return [];
  const durability = floor.loaded ? [durabilityCheck(materials, thickestOf(sets))] : [];
  return [...durability, stockLengthCheck(sets, settings), bendsCheck(sets)];
}

/** A narrow panel with one long side free is far stiffer as a cantilever from the other. */
function mayStandOut({ panel }: DesignedPanel): boolean {
  const [span, width] = panel.clear;
  const heldSides = SIDES.filter((side) =>
    edgesAt(panel, otherAxis(panel.axis), side).some(({ bearer }) => bearer?.beam !== undefined),
  );
  return panel.spanning === 'one-way' && span > 2 * width && heldSides.length === 1;
}

const AS_CANTILEVER =
  'It spans its long way: write spanning: cantilever if it stands out from the beam along it.';

/** Of each kind of panel that no bars can be found for. */
function designFailures({ panels }: LaidFloor): string[] {
  const failed = panels.flatMap((own) =>
    unique([own.design, own.hogging])
      .filter(({ complete }) => !complete)
      .map((design) => ({ own, design })),
  );
  const byCause = groupBy(failed, ({ own, design }) =>
    [...design.failures, ...(mayStandOut(own) ? [AS_CANTILEVER] : [])].join(' '),
  );
  return [...byCause].map(
    ([cause, like]) => `In the ${namesOf(unique(like.map(({ own }) => own)))}: ${cause}`,
  );
}

function floorResults({ block, panels }: LaidFloor): Record<string, number> {
  const ofPanels = panels.flatMap(({ design }) => Object.entries(slabResults(design)));
  const worst = [...groupBy(ofPanels, ([name]) => name)].map(([name, all]) => [
    name,
    largest(all, ([, value]) => value),
  ]);
  return { ...Object.fromEntries(worst), depth: block.top - block.bottom, panels: panels.length };
}

function describeFloor({ block, panels, floor }: LaidFloor): string {
  const kinds = [...groupBy(panels, ({ panel }) => panel.spanning)];
  const counts = kinds.map(([spanning, like]) => counted(like.length, `${spanning} panel`));
  const materials = describeStripMaterials(floor.shared);
  return `Slab of ${inWords(counts)}, ${figure(block.top - block.bottom)} deep, ${materials}`;
}

/** Trimmers and diagonals are ours, whoever chose the bars that they make good. */
function asScheduled(each: LaidSet): LaidSet {
  const { set } = each;
  return isRoundHole(set) ? { ...each, set: { ...set, origin: 'added' } } : each;
}

/** `slab` is its place among the deck's. */
export function detailFloor(laidDeck: LaidDeck, slab: number): DetailedMember {
  const { deck, floors } = laidDeck.designed;
  const isOwn = ({ panel }: DesignedPanel): boolean => panel.slab === slab;
  const floor = itemAt(floors, slab);
  const panels = laidDeck.designed.panels.filter(isOwn);
  const laid = laidDeck.laid.filter(({ owner }) => isOwn(owner)).map(asScheduled);
  const laidFloor = { deck, block: itemAt(deck.slabs, slab), floor, panels, laid };
  const byPanel = laidDeck.checks.filter((_, i) => itemAt(deck.panels, i).slab === slab);
  const checks = [...governingOf(panels, byPanel), ...wholeSlabChecks(laidFloor)];
  const undesigned = designFailures(laidFloor);
  const failures = [...undesigned, ...describeFailures(checks)];
  const ofPlacing = laidDeck.warnings.filter(({ owner }) => isOwn(owner)).map(({ text }) => text);
  return {
    ...memberName('slab', floor.input),
    status: statusOf(failures, floor.loaded),
    description: describeFloor(laidFloor),
    bars: laid.map(({ set }) => set),
    complete: undesigned.length === 0,
    results: floorResults(laidFloor),
    checks,
    failures,
    warnings: unique([...floorWarnings(laidFloor), ...ofPlacing]),
    assumptions: floorAssumptions(laidFloor),
    notChecked: floorNotChecked(laidFloor),
    quantities: floorQuantities(laidFloor),
    views: () => floorViews(laidFloor),
    calculation: () => floorCalculation(laidFloor),
  };
}
