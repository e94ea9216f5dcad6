import { counted, unique, zip } from '../../common/lists.js';
import { figure } from '../../common/numbers.js';
import type { Detailing } from '../../model/member.js';
import { describeMaterials } from '../common/materials.js';
import { plateCalculation } from '../common/plate/notes.js';
import { describeShape, plateBody, plateQuantities, sizeOf } from '../common/plate/plate.js';
import { briefUnder } from '../common/starters/brief.js';
import type { BaseSurroundings } from '../common/starters/surroundings.js';
import { describeFailures, statusOf } from '../common/verdict.js';
import type { Raft } from './brief/types.js';
import { raftAssumptions, raftNotChecked, raftWarnings } from './notes.js';
import { placeRaft } from './place/index.js';
import { verifyRaft } from './verify.js';
import { raftViews } from './views.js';

/** In a building, each of its columns is the lift that is in the same place in the list. */
function underLifts(raft: Raft, surroundings: BaseSurroundings): Raft {
  const columns = zip(raft.columns, surroundings.columns).map(([{ brief }, lift]) => ({
    brief: briefUnder(brief, lift),
    centre: lift.centre,
    direction: lift.direction,
  }));
  return { ...raft, columns };
}

function description(raft: Raft): string {
  const { columns, holes, depth, brief } = raft;
  const parts = [
    `Raft, ${describeShape(raft)}, ${figure(depth)} deep`,
    columns.length > 0 && counted(columns.length, 'column'),
    holes.length > 0 && counted(holes.length, 'opening'),
    describeMaterials(brief.materials),
  ];
  return parts.filter(Boolean).join(', ');
}

export function detailRaft(lone: Raft, surroundings?: BaseSurroundings): Detailing {
  const raft = surroundings ? underLifts(lone, surroundings) : lone;
  const laid = placeRaft(raft);
  const { checks, reservations } = verifyRaft(laid);
  const failures = describeFailures(checks);
  const [length, width] = sizeOf(raft);
  return {
    status: statusOf(failures, false),
    description: description(raft),
    bars: [...laid.own, ...laid.cages.flatMap(({ sets }) => sets)],
    complete: true,
    results: { length, width, depth: raft.depth },
    checks,
    failures,
    warnings: unique([...raftWarnings(laid), ...reservations]),
    assumptions: raftAssumptions(laid),
    notChecked: raftNotChecked(laid),
    quantities: plateQuantities(raft, false),
    body: plateBody(raft),
    views: () => raftViews(laid),
    calculation: () => plateCalculation(raft, raft),
  };
}
