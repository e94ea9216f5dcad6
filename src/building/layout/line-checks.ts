// Beams that cannot stand as they are drawn, and those that stand in a way that should be known.
import { first, last, neighbours } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import { across, minus, penetration, step, type Stretch } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import { nameOf, type Grid } from '../grid.js';
import { nearPairs } from '../nearness.js';
import { SNAP, type Contacts } from './contacts.js';
import { isAtEnd, isHeldBy, SHORTEST_SPAN, supportsOf, type Holding } from './holding.js';
import { IN_LINE, stationOf, type Line } from './lines.js';
import { TOUCHING } from './overlaps.js';

interface Survey {
  readonly contacts: (line: Line) => Contacts;
  readonly held: Holding;
  readonly grid: Grid;
  warn(line: Line, sentence: string): void;
}

export function nameOfLine({ strokes }: Line): string {
  return `${first(strokes).names[0]} to ${last(strokes).names[1]}`;
}

function titleOf(line: Line): string {
  return `${first(line.strokes).entry.id} at ${nameOfLine(line)}`;
}

function refuse(line: Line, message: string, fix: string, at = nameOfLine(line)): void {
  const { report } = first(line.strokes).entry;
  const level = line.level.name;
  report(['at'], `${titleOf(line)}, ${level}: ${message}`, fix, { at, level });
}

function isAt(station: number, stretches: readonly Stretch[]): boolean {
  return stretches.some(({ from, to }) => from - SNAP <= station && station <= to + SNAP);
}

function isSupportedAt(point: Vec2, line: Line, survey: Survey): boolean {
  return isAt(stationOf(line, point), supportsOf(survey, line));
}

function isLoaded({ strokes }: Line): boolean {
  const { loads, forces } = first(strokes).entry.values;
  return loads !== undefined || forces !== undefined;
}

function mustBeHeld(line: Line, { contacts, held, grid }: Survey): void {
  if (held.has(line)) return;
  const free = [0, line.length].find((station) => !isAt(station, contacts(line).beams)) ?? 0;
  const at = nameOf(grid, step(line.start, line.direction, free));
  refuse(
    line,
    `Nothing holds it at ${at}.`,
    'A beam needs a column, a wall or two beams that stand: add one there, or end it on one.',
    at,
  );
}

function hasRoomToSpan(line: Line, { contacts, held, grid }: Survey): void {
  const supports = supportsOf({ contacts, held }, line);
  const [lead, second] = supports;
  if (!lead || !held.has(line)) return;
  const arm = Math.max(lead.from, line.length - lead.to);
  const [tight] = second
    ? (neighbours(supports).find(([one, next]) => next.from - one.to < SHORTEST_SPAN) ?? [])
    : supports.filter(() => arm < SHORTEST_SPAN);
  if (!tight) return;
  const at = nameOf(grid, step(line.start, line.direction, (tight.from + tight.to) / 2));
  refuse(
    line,
    `It has under ${SHORTEST_SPAN} mm clear beside its support at ${at}.`,
    'Check its ends. So short a piece is a corbel or a deep beam: list its bars as loose bars.',
  );
}

function entriesMeetAtSupports(line: Line, survey: Survey): void {
  if (!survey.held.has(line)) return;
  for (const [earlier, later] of neighbours(line.strokes)) {
    if (earlier.entry === later.entry || isSupportedAt(later.start, line, survey)) continue;
    refuse(
      line,
      `${earlier.entry.id} meets ${later.entry.id} at ${later.names[0]}, with nothing under them.`,
      'Give the whole span to one of them.',
    );
  }
}

function isWrittenOneWay(line: Line): void {
  const has = (way: string): boolean => line.strokes.some((stroke) => stroke.way === way);
  if (!has('forwards') || !has('backwards')) return;
  refuse(line, 'Its spans are written in opposite directions.', 'Write each from the same end.');
}

/** Two that stand on columns, and are equally deep, each carry only their own loads. */
function noteCrossings(line: Line, { contacts, held, grid, warn }: Survey): void {
  for (const contact of contacts(line).beams) {
    const { other, from, to } = contact;
    const oneHolds = isHeldBy(held, line, other) || isHeldBy(held, other, line);
    if (!isLoaded(line) || isAtEnd(line, contact) || oneHolds) continue;
    const at = nameOf(grid, step(line.start, line.direction, (from + to) / 2));
    warn(line, `It crosses ${titleOf(other)} at ${at}, and neither is taken to hold the other up.`);
  }
}

/** Where one line ends and another, which it is not joined to, carries on. */
function jointBetween(one: Line, other: Line): Vec2 | undefined {
  const aside = Math.abs(across(one.direction, minus(other.start, one.start)));
  if (aside >= (one.width + other.width) / 2 - TOUCHING) return undefined;
  const ends = [0, other.length].map((station) => step(other.start, other.direction, station));
  return ends.find((end) =>
    [0, one.length].some((at) => Math.abs(stationOf(one, end) - at) <= TOUCHING),
  );
}

/** Both have loads, and a column or level top bars pass the moment from one to the other. */
function areAnalysedAsOne(one: Line, other: Line, joint: Vec2, survey: Survey): boolean {
  const isReady = (line: Line): boolean =>
    first(line.strokes).entry.values.loads !== undefined && isSupportedAt(joint, line, survey);
  const isAtColumn = isAt(stationOf(one, joint), survey.contacts(one).columns);
  return isReady(one) && isReady(other) && (isAtColumn || one.top === other.top);
}

function checkInLine(one: Line, other: Line, survey: Survey): void {
  const sharesDepth = Math.min(one.top, other.top) - Math.max(one.bottom, other.bottom) > TOUCHING;
  if (!sharesDepth || Math.abs(across(one.direction, other.direction)) >= IN_LINE) return;
  if (penetration(one.outline, other.outline) > TOUCHING) {
    refuse(
      other,
      `It overlaps ${titleOf(one)}: two members are in one place.`,
      'Take one out, or shorten it.',
    );
    return;
  }
  const joint = jointBetween(one, other);
  if (!joint) return;
  const at = nameOf(survey.grid, joint);
  if (![one, other].some((line) => isSupportedAt(joint, line, survey))) {
    refuse(
      other,
      `It meets ${titleOf(one)} at ${at} with nothing under them, and they are not alike.`,
      'Make their sizes, levels and grades the same, or let them meet at a support.',
    );
  }
  for (const [line, next] of [
    [one, other],
    [other, one],
  ] as const) {
    if (!isLoaded(line) || areAnalysedAsOne(line, next, joint, survey)) continue;
    survey.warn(
      line,
      `It meets ${titleOf(next)} in a line, and the moment between them at ${at} is not worked ` +
        'out. That needs loads on both, and a column or level tops there; or give each forces ' +
        'with a hogging_moment.',
    );
  }
}

const RULES = [mustBeHeld, hasRoomToSpan, entriesMeetAtSupports, isWrittenOneWay, noteCrossings];

/** Refuses what cannot stand, and gives the warnings of each line. */
export function checkLines(
  lines: readonly Line[],
  contacts: Survey['contacts'],
  held: Holding,
  grid: Grid,
): Map<Line, string[]> {
  const warnings = new Map<Line, string[]>();
  const warn: Survey['warn'] = (line, sentence) =>
    remembered(warnings, line, () => []).push(sentence);
  const survey = { contacts, held, grid, warn };
  for (const line of lines) for (const rule of RULES) rule(line, survey);
  for (const [one, other] of nearPairs(lines, 2 * TOUCHING)) checkInLine(one, other, survey);
  return warnings;
}
