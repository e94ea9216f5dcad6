// What a raft tells its user.
import { inWords, unique } from '../../common/lists.js';
import { chairWarnings } from '../common/plate/chairs.js';
import { holeAssumptions, holeWarnings } from '../common/plate/holes.js';
import { meshAssumptions } from '../common/plate/notes.js';
import {
  starterAssumptions,
  startersNotChecked,
  starterWarnings,
} from '../common/starters/notes.js';
import { when } from '../common/verdict.js';
import type { Extra, Raft } from './brief/types.js';
import { armOf } from './place/edges.js';
import type { LaidRaft } from './place/index.js';

/** Lengths that are ours change what is cut, so they are warned of too. */
function extraAssumptions({ extras }: Raft): string[] {
  const byColumns = (face: Extra['face']): Extra[] =>
    extras.filter((each) => each.face === face && !each.area);
  return [
    ...when(
      byColumns('bottom').some(({ extent }) => !extent),
      'The extra bottom bars have no extent, and are taken to run a quarter of the clear span, ' +
        'and at least Ld, past each face of a column.',
    ),
    ...when(
      byColumns('top').some(({ width }) => !width),
      'The extra top bars have no width, and are spread over half of their clear span.',
    ),
  ];
}

export function raftAssumptions({ raft, cages, own }: LaidRaft): string[] {
  const { brief, outer, extras, edge, side, holes } = raft;
  return unique([
    ...brief.notes.assumptions,
    `A raft's long bars run along its longer side, ${'xy'[outer]}, and lie at the cover in both faces.`,
    ...meshAssumptions(raft, raft, own),
    ...extraAssumptions(raft),
    ...when(
      extras.length > 0,
      "Extra bars lie in the mesh's own layers, between its bars. Mats that overlap are made one.",
    ),
    ...when(
      extras.some(({ face, area, extent }) => face === 'top' && !area && !extent),
      'Extra top bars with no extent run from face to face of the columns.',
    ),
    ...(edge && !edge.leg ? [`The arms of the U bars are ${armOf(raft, edge)} long, for Ld.`] : []),
    ...when(
      side,
      'Side bars are lapped to an L bar at each corner of the outline. Pits have none.',
    ),
    ...holeAssumptions(holes, own),
    ...cages.flatMap(({ base, starters, sets }) => starterAssumptions(base.brief, starters, sets)),
  ]);
}

export function raftWarnings({ raft, cages, own, warnings }: LaidRaft): string[] {
  const { brief, layers, extras, chairs, holes } = raft;
  const missing = ['long', 'short'].filter((role) => !layers.some((layer) => layer.role === role));
  const unplaced = unique(extras.map(({ role }) => role)).filter(
    (role) => !own.some((set) => set.role === role),
  );
  const hasTop = [...layers, ...extras].some(({ face }) => face === 'top');
  return [
    ...brief.notes.warnings,
    ...warnings,
    ...extraAssumptions(raft),
    ...when(
      missing.length > 0,
      `No ${inWords(missing, 'or')} bars are given, so none are scheduled.`,
    ),
    ...unplaced.map(
      (role) =>
        `The ${role} bars are not scheduled: there is no place for them. Give their area with at.`,
    ),
    ...when(
      cages.some(({ starters }) => !starters),
      'A column on the raft has no starters given, so none are scheduled. A column does not schedule its own.',
    ),
    ...cages.flatMap(({ base, starters }) => starterWarnings(base.brief, starters)),
    ...chairWarnings(chairs, own, hasTop),
    ...holeWarnings(brief, holes),
  ];
}

export function raftNotChecked({ cages }: LaidRaft): string[] {
  return unique([
    'Strength, punching, anchorage, the soil, settlement and uplift: a raft is scheduled as it is drawn.',
    ...cages.flatMap(({ base, starters }) => startersNotChecked(base.brief, starters)),
  ]);
}
