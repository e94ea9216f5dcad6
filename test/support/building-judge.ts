// Judges a building's schedule.json against the project's text, with none of the product's code.
// In N and mm. Each rule gives findings, `{ rule, members, says }`.
import { anchored, beamBarsAsGiven, goThrough, secondariesOnTop } from './judge/beams.js';
import { clearOfEachOther } from './judge/clashes.js';
import { columnBarsAsGiven, lapped } from './judge/columns.js';
import { boxOf, finding, isLink, sum } from './judge/common.js';
import { concreteOf } from './judge/concrete.js';
import { covered } from './judge/cover.js';
import { everyPlaceFilled, membersAt, placedOnce } from './judge/once.js';
import { wholeLineOf } from './judge/sections.js';
import { areNear, volumeOf } from './judge/solids.js';
import { capacityAsPlaced, strongEnough } from './judge/strength.js';

function barsOf(json) {
  return json.members.flatMap((member) =>
    member.bars.flatMap((row) =>
      (row.placed ?? []).map((points) => {
        const { mark, role, diameter } = row;
        return { member, row, mark, role, diameter, points, ...boxOf(points) };
      }),
    ),
  );
}

function* measured({ json, solids, stairs }) {
  const ofMembers = sum(json.members, ({ concrete = 0, count }) => concrete * count);
  const volume = volumeOf(solids) + sum(stairs, (stair) => stair.volume);
  for (const total of [json.building.results.concrete, ofMembers])
    if (Math.abs(total - volume) > 0.001 * volume)
      yield finding('concrete', [], `${total.toFixed(3)} m³, by hand ${volume.toFixed(3)}`);
}

const RULES = [
  placedOnce,
  everyPlaceFilled,
  covered,
  clearOfEachOther,
  anchored,
  beamBarsAsGiven,
  goThrough,
  secondariesOnTop,
  strongEnough,
  capacityAsPlaced,
  columnBarsAsGiven,
  lapped,
  measured,
];

function buildingOf(project, json) {
  const bars = barsOf(json);
  const long = bars.filter((bar) => !isLink(bar));
  const beamBars = long.filter(({ member }) => member.type === 'beam');
  const columnBars = long.filter(
    ({ member, role }) => member.type === 'column' || role === 'starters',
  );
  const settings = project.settings ?? {};
  const building = { ...concreteOf(project), settings, json, bars, beamBars, columnBars };
  const { pads, lifts, runs, slabs, stairs } = building;
  for (const piece of [...pads, ...lifts, ...runs, ...slabs, ...stairs])
    piece.members = membersAt(building, piece);
  // A bar that goes through several beams is listed with one of them.
  for (const run of runs) {
    const line = wholeLineOf(building, run).flatMap(({ members }) => members);
    run.bars = beamBars.filter((bar) => line.includes(bar.member) && areNear(bar, run));
  }
  for (const lift of lifts) lift.bars = columnBars.filter((bar) => areNear(bar, lift));
  return building;
}

/** Everything that is wrong with a building. */
export function findingsOf(project, json) {
  const building = buildingOf(project, json);
  return RULES.flatMap((rule) => [...rule(building)]);
}

/** What is wrong with members that the schedule does not say have failed. */
export function silentFaultsOf(project, json) {
  return findingsOf(project, json).filter(({ members }) =>
    members.every(({ status }) => status !== 'failed'),
  );
}
