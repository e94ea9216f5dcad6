// From a building's frame to the members of its schedule.
import { sum } from '../common/lists.js';
import type { Building } from '../model/place.js';
import type { Settings } from '../model/settings.js';
import type { Analysis } from './analysis/index.js';
import { withFrameNotes } from './analysis/members.js';
import { reportOn } from './analysis/report.js';
import type { Frame } from './frame.js';
import { gather, type Gathered } from './gather.js';
import { elementsOf } from './layout/index.js';
import { withUnheededSlabs } from './loads/unheeded.js';
import { amongNeighbours } from './neighbourhood.js';
import { measureAll, QUANTITY_RULE } from './quantities.js';
import { detailFrame } from './stages.js';
import type { Standing } from './standing.js';
import { verifyBuilding, type Findings } from './verify/index.js';
import type { Work } from './work.js';
import { openWorkshop } from './workshop.js';

export interface DetailedBuilding {
  readonly members: readonly Gathered[];
  readonly whole: Building;
}

/** What a building is detailed under, and for whom. */
export interface Commission {
  readonly settings: Settings;
  readonly work: Work;
  /** Whether a fault has been reported. */
  isFaulty(): boolean;
  /** Told whenever more members have their bars. Their joints have yet to be verified. */
  readonly onFitted?: ((gathered: () => Gathered[]) => void) | undefined;
}

const UNVERIFIED: Findings = { checks: [], faults: new Map() };

/** Nothing, once a fault has been reported: keys that a member's own reading refuses, say. */
export function detailBuilding(
  frame: Frame,
  { settings, work, isFaulty, onFitted }: Commission,
  analysis?: Analysis,
): DetailedBuilding | undefined {
  const show = (fitted: readonly Standing[]): void =>
    onFitted?.(() => amongNeighbours(gather(frame, fitted, UNVERIFIED, new Map())));
  const workshop = openWorkshop(settings, work, analysis?.fromFrame);
  const standings = work.step(() => detailFrame(frame, workshop, show));
  if (isFaulty()) return undefined;
  const findings = work.stage('Checking the joints', () =>
    verifyBuilding(frame, standings, settings, work.recall),
  );
  const measures = work.stage('Measuring the concrete', () =>
    measureAll(elementsOf(frame), frame.levels[0].top, work.recall),
  );
  const report = analysis && reportOn(analysis);
  const noted =
    analysis && report
      ? withFrameNotes(standings, analysis, report.analysis.assumptions)
      : withUnheededSlabs(standings, frame);
  const members = amongNeighbours(gather(frame, noted, findings, measures));
  const total = (key: 'concrete' | 'formwork'): number =>
    sum(members, ({ member }) => member.count * (member.quantities?.[key] ?? 0));
  return {
    members,
    whole: {
      grid: frame.grid,
      levels: frame.levels,
      results: { concrete: total('concrete'), formwork: total('formwork'), ...report?.results },
      checks: [...findings.checks, ...(report?.checks ?? [])],
      analysis: report?.analysis,
      quantityRule: QUANTITY_RULE,
    },
  };
}
