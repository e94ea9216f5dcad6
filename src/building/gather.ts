// The places of an entry that come out alike at one level are one member of the schedule.
import { groupBy, inWords, sum, unique, type NonEmpty } from '../common/lists.js';
import { remembered } from '../common/memory.js';
import { withoutDust } from '../common/numbers.js';
import type { Stretch } from '../common/plan.js';
import { best, highestFirst, inOrder, lowestFirst } from '../common/ranking.js';
import type { DetailedMember } from '../model/member.js';
import type { Clash, MemberPlace, Prism } from '../model/place.js';
import { entriesIn } from './entries.js';
import type { Element, Entry, Frame } from './frame.js';
import { nearestCrossing, nearestLine, type Grid } from './grid.js';
import { numberer } from './likeness.js';
import type { Measure, Share } from './quantities.js';
import { isTurned, type Standing } from './standing.js';
import { fails, faultsInWords } from './verify/fault.js';
import type { Findings } from './verify/index.js';

export interface Gathered {
  /** Those that it comes from: several, for a run of beams. */
  readonly entries: readonly Entry[];
  readonly member: DetailedMember;
}

/** The order in which a level is built. */
const KINDS: readonly Element['kind'][] = [
  'pile',
  'pad',
  'retainer',
  'lift',
  'wall',
  'stairway',
  'run',
  'floor',
];

function entryIds(element: Element): string[] {
  return unique(entriesIn(element).map(({ id }) => id));
}

/** A run that several entries make up has all their ids. */
export function idOf(element: Element): string {
  const isStarters = element.kind === 'wall' && element.isStarters;
  return [...entryIds(element), ...(isStarters ? ['starters'] : [])].join('-');
}

const barWords = new WeakMap<DetailedMember['bars'], string>();

/** All that a reader of the schedule or the drawings can tell two members apart by. */
function outcomeOf(member: DetailedMember, { isAnalysed }: Frame): string {
  const { status, description, bars, borrowed, results, failures } = member;
  // In a frame no two places have the same forces, and those with the same bars are one mark.
  const told = JSON.stringify([status, description, isAnalysed || results, failures], withoutDust);
  return told + remembered(barWords, bars, () => JSON.stringify([bars, borrowed], withoutDust));
}

/** Of the places of one mark, the one whose figures and working are shown. */
const HARDEST_WORKED = highestFirst<Standing>(({ member: { results } }) =>
  Number(results.axial_load ?? results.moment ?? 0),
);

/** A few letters for a place: the grid line of a beam that follows one, or the nearest crossing. */
function tagOf(element: Element, grid: Grid): string {
  if ('centre' in element) return nearestCrossing(grid, element.centre);
  if ('origin' in element && element.direction[1] === 0)
    return nearestLine(grid.y, element.origin[1]).name;
  if ('origin' in element && element.direction[0] === 0)
    return nearestLine(grid.x, element.origin[0]).name;
  return element.at.replace(/[ ,].*/, '');
}

/** Whether its concrete is its member's own body, which a prism only bounds. */
function hasOwnShape({ element: { kind }, member: { body = [] } }: Standing): boolean {
  const isOnePrism = body.length === 1 && body.every(({ narrowsTo }) => !narrowsTo);
  return kind === 'pile' || kind === 'retainer' || (kind === 'pad' && !isOnePrism);
}

/** Places with the same bars may meet different concrete, so one member has their mean. */
function quantitiesOf(
  alike: NonEmpty<Standing>,
  measures: ReadonlyMap<Element, Share>,
): DetailedMember['quantities'] {
  const { quantities } = alike[0].member;
  const measured = alike.flatMap(({ element }) => measures.get(element) ?? []);
  if (!quantities || measured.length === 0 || hasOwnShape(alike[0])) return quantities;
  const mean = (key: keyof Measure): number => sum(measured, (each) => each[key]) / alike.length;
  return { ...quantities, concrete: mean('concrete'), formwork: mean('formwork') };
}

function prismOf({ plan, bottom, top, voids }: Prism): Prism {
  return { plan, bottom, top, ...(voids && { voids }) };
}

function clashesOf({ element }: Standing, { faults }: Findings): Clash[] {
  return (faults.get(element) ?? []).flatMap(({ points = [], message }) =>
    points.map((at) => ({ at, words: message })),
  );
}

/** Its member's own, and those that are found at its joints. */
function failuresAt({ element, member }: Standing, findings: Findings): MemberPlace['failures'] {
  const { at, level } = element;
  const found = (findings.faults.get(element) ?? []).filter(fails);
  return [
    ...member.failures.map((words) => ({ at, level: level.name, words })),
    ...found.map(({ place, message, remedy }) => ({ ...place, words: `${message} ${remedy}` })),
  ];
}

function fromTheFarEnd<Each extends Stretch>(stretches: readonly Each[], length: number): Each[] {
  return stretches
    .map((each) => ({ ...each, from: length - each.to, to: length - each.from }))
    .reverse();
}

/** A fixer must know which way round to set a cage whose ends differ. */
function turnedInWords(alike: readonly Standing[]): string[] {
  const places = alike.filter(isTurned).map(({ element }) => element.at);
  return places.length > 0
    ? [`At ${inWords(places)} it is turned end for end: see its elevation.`]
    : [];
}

function placeOf(
  standing: Standing,
  findings: Findings,
  measures: ReadonlyMap<Element, Share>,
): MemberPlace {
  const { element, pose } = standing;
  const run = element.kind === 'run' ? element : undefined;
  const asItStands = <Each extends Stretch>(stretches: readonly Each[] = []): readonly Each[] =>
    run && isTurned(standing) ? fromTheFarEnd(stretches, run.length) : stretches;
  return {
    level: element.level.name,
    at: element.at,
    pose,
    prism: prismOf(element),
    hasOwnShape: hasOwnShape(standing),
    seniors: measures.get(element)?.seniors.map(prismOf) ?? [],
    meets: asItStands(run?.meetings).map(({ other, ...meeting }) => ({
      ...meeting,
      id: other.entry.id,
      type: other.kind === 'lift' ? 'column' : 'beam',
      prism: prismOf(other),
    })),
    reaches: asItStands(run?.reaches).map(({ entry: { id }, from, to }) => ({ id, from, to })),
    clashes: clashesOf(standing, findings),
    failures: failuresAt(standing, findings),
  };
}

function memberOf(
  alike: NonEmpty<Standing>,
  id: string,
  findings: Findings,
  measures: ReadonlyMap<Element, Share>,
): DetailedMember {
  const [{ element: lead }] = alike;
  const { member } = best(alike, HARDEST_WORKED) ?? alike[0];
  const found = alike.flatMap(({ element }) => findings.faults.get(element) ?? []);
  const faults = faultsInWords(found.filter(fails));
  const doubts = faultsInWords(found.filter((fault) => !fails(fault)));
  const ofAll = (pick: (each: DetailedMember) => readonly string[]): string[] =>
    unique(unique(alike.map((each) => each.member)).flatMap(pick));
  return {
    ...member,
    quantities: quantitiesOf(alike, measures),
    id,
    entries: entryIds(lead),
    group: lead.level.name,
    count: alike.length,
    places: alike.map((each) => placeOf(each, findings, measures)),
    status: faults.length > 0 ? 'failed' : member.status,
    failures: [...member.failures, ...faults],
    warnings: unique([
      ...ofAll(({ warnings }) => warnings),
      ...alike.flatMap(({ element }) => (element.kind === 'run' ? element.warnings : [])),
      ...doubts,
    ]),
    assumptions: [
      ...ofAll(({ assumptions }) => assumptions),
      ...turnedInWords(alike),
      ...(lead.kind === 'pad' ? lead.assumptions : []),
      ...entriesIn(lead).flatMap(({ assumption }) => assumption ?? []),
    ],
    notChecked: ofAll(({ notChecked }) => notChecked),
    // Both sides of every edge are known, so nothing is left to pair up.
    sharedEdges: [],
  };
}

/** Takes the name, with a number after it if it is taken already. */
function takeName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}.${number}`;
  taken.add(name);
  return name;
}

/** Level by level, in the order of building. */
export function gather(
  frame: Frame,
  standings: readonly Standing[],
  findings: Findings,
  measures: ReadonlyMap<Element, Share>,
): Gathered[] {
  const numberOf = numberer<string>();
  const outcomes = new Map<DetailedMember, number>();
  const kindOf = ({ member, element }: Standing): string =>
    `${remembered(outcomes, member, () => numberOf(outcomeOf(member, frame)))} ${(findings.faults.get(element) ?? []).some(fails)}`;
  const asBuilt = inOrder<Standing>(
    lowestFirst(({ element }) => element.level.top),
    lowestFirst(({ element }) => KINDS.indexOf(element.kind)),
  );
  const levels = groupBy(standings.toSorted(asBuilt), ({ element }) => element.level);
  return [...levels.values()].flatMap((level) => {
    const byId = groupBy(level, ({ element }) => idOf(element));
    const taken = new Set(byId.keys());
    return [...byId].flatMap(([id, places]) => {
      const kinds = [...groupBy(places, kindOf).values()];
      return kinds.map((alike) => {
        const [{ element }] = alike;
        const name = kinds.length > 1 ? takeName(`${id}-${tagOf(element, frame.grid)}`, taken) : id;
        return {
          entries: unique(entriesIn(element)),
          member: memberOf(alike, name, findings, measures),
        };
      });
    });
  });
}
