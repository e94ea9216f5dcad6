// Frames that are analysed but not detailed, which takes a small share of the time.
import { demandsOnLifts, demandsOnRuns } from '../../../src/building/analysis/demands.js';
import { solveFrame } from '../../../src/building/analysis/solution.js';
import { readEntry } from '../../../src/building/entries.js';
import { readSite } from '../../../src/building/input.js';
import { layOut } from '../../../src/building/layout/index.js';
import { withBuildingLoads } from '../../../src/building/loads/defaults.js';
import { startWork } from '../../../src/building/work.js';
import { openWorkshop } from '../../../src/building/workshop.js';
import { typeNamed } from '../../../src/project/members.js';
import { USUAL_SETTINGS } from '../../support/building.js';

export const GRADES = { concrete: 'M25', steel: 'Fe500' };

export const columns = (more = {}) => ({
  id: 'C1',
  type: 'column',
  at: 'all',
  levels: 'Base to Roof',
  width: 300,
  depth: 300,
  ...more,
});

export const beams = (at, more = {}) => ({
  id: 'B1',
  type: 'beam',
  at,
  levels: 'Roof',
  width: 230,
  depth: 450,
  ...more,
});

export const slab = (at, more = {}) => ({
  id: 'S1',
  type: 'slab',
  at,
  levels: 'Roof',
  depth: 120,
  ...more,
});

/** One bay of 6 m by 4 m, 3 m high, with beams all round. */
export const BOX = { grid: { x: [6000], y: [4000] }, levels: { Base: 0, Roof: 3000 } };
export const RING = ['A1 to A2', 'B1 to B2', 'A1 to B1', 'A2 to B2'];

/** In kN and kNm. It throws the first fault. */
export function analysed(building, members) {
  const asTyped = (value) =>
    JSON.parse(
      JSON.stringify(value, (_, each) =>
        typeof each === 'object' || each === undefined ? each : `${each}`,
      ),
    );
  const report = (_path, message) => {
    throw new Error(message);
  };
  const { framing, ...site } = readSite(asTyped(building), report);
  const written = asTyped(members.map((member) => ({ ...GRADES, ...member }))).map((values) =>
    readEntry({ type: typeNamed(values.type), values, typed: values, report }, USUAL_SETTINGS),
  );
  const frame = layOut(site, withBuildingLoads(written, site, framing));
  const solution = solveFrame(frame, framing, openWorkshop(USUAL_SETTINGS));
  const cases = { dead: [solution.dead], live: solution.live };
  const reactions = (nature) =>
    solution.model.joints
      .filter(({ support }) => support)
      .map((joint) => {
        const all = cases[nature].map((response) => response.reactionAt(joint));
        const total = (part) => all.reduce((sum, each) => sum + part(each), 0);
        return {
          at: joint.of.at,
          point: joint.at,
          vertical: total(({ force }) => force[2]) / 1e3,
          moments: [0, 1].map((axis) => total(({ couple }) => couple[axis]) / 1e6),
        };
      });
  const find = (demands, at, level) =>
    demands.find(({ item: { element } }) => element.at === at && element.level.name === level)
      .demand;
  return {
    reactions,
    warnings: solution.ledger.warnings.map(({ text }) => text),
    total: (nature) => reactions(nature).reduce((sum, { vertical }) => sum + vertical, 0),
    lift: (at, level = 'Roof') => find(demandsOnLifts(solution), at, level),
    run(at, level = 'Roof') {
      const { spans, torsion } = find(demandsOnRuns(solution, startWork().recall), at, level);
      return {
        sagging: spans.map(({ most }) => Math.max(...most) / 1e6),
        hogging: spans.map(({ least }) => [-least[0] / 1e6 + 0, -least.at(-1) / 1e6 + 0]),
        torsion: torsion / 1e6,
      };
    },
  };
}
