// Where the centre line of each beam passes through columns and other beams.
import { remembered } from '../../common/memory.js';
import {
  across,
  along,
  minus,
  overlap,
  passageThrough,
  rectangle,
  step,
  type Stretch,
} from '../../common/plan.js';
import type { Lift } from '../frame.js';
import { nearPairs } from '../nearness.js';
import { passageThroughLimbs } from './limbs.js';
import { alongTheLine, IN_LINE, type Line } from './lines.js';
import { TOUCHING } from './overlaps.js';

export interface Contact<Other> extends Stretch {
  readonly other: Other;
  /** Whether the other's faces are square to the line. */
  readonly isSquare: boolean;
}

export interface Contacts {
  readonly columns: Contact<Lift>[];
  /** Away from the columns that they share. */
  readonly beams: Contact<Line>[];
}

/** In mm. A beam that ends on a grid line still reaches a support that is offset from it. */
export const SNAP = 150;

function reaches(line: Line, { from, to }: Stretch): boolean {
  return to >= -SNAP && from <= line.length + SNAP;
}

/** A round column's is the chord of its true circle. */
function passageThroughColumn({ start, direction }: Line, lift: Lift): Stretch | undefined {
  if (!lift.section.round) return passageThroughLimbs(lift, start, direction);
  const toCentre = minus(lift.centre, start);
  const halfChord = Math.sqrt((lift.section.depth / 2) ** 2 - across(direction, toCentre) ** 2);
  const middle = along(direction, toCentre);
  return halfChord > 0 ? { from: middle - halfChord, to: middle + halfChord } : undefined;
}

function contactWithColumn(line: Line, lift: Lift): Contact<Lift> | undefined {
  const entersIt = line.top > lift.bottom + TOUCHING && line.top <= lift.top + TOUCHING;
  const passage = entersIt && passageThroughColumn(line, lift);
  if (!passage || !reaches(line, passage) || passage.to - passage.from < line.width / 3) return;
  const skew = across(line.direction, lift.direction) * along(line.direction, lift.direction);
  return { ...passage, other: lift, isSquare: !lift.section.round && Math.abs(skew) < IN_LINE };
}

function contactWithBeam(line: Line, other: Line): Contact<Line> | undefined {
  const middle = step(other.start, other.direction, other.length / 2);
  const lengthened = other.length + 2 * SNAP + line.width;
  const strip = rectangle(middle, other.direction, lengthened, other.width);
  const passage = passageThrough(strip, line.start, line.direction);
  if (!passage || !reaches(line, passage)) return undefined;
  return {
    ...passage,
    other,
    isSquare: Math.abs(along(line.direction, other.direction)) < IN_LINE,
  };
}

function mayCross(one: Line, other: Line): boolean {
  const sharesDepth = Math.min(one.top, other.top) - Math.max(one.bottom, other.bottom) > TOUCHING;
  return sharesDepth && Math.abs(across(one.direction, other.direction)) >= IN_LINE;
}

function isLine(piece: Line | Lift): piece is Line {
  return 'strokes' in piece;
}

/** The contacts of each line, in order along it. */
export function contactsOf(
  lines: readonly Line[],
  lifts: readonly Lift[],
  piersUnder: (line: Line, columns: readonly Stretch[]) => Contact<Lift>[],
): (line: Line) => Contacts {
  const all = new Map<Line, Contacts>();
  const of = (line: Line): Contacts => remembered(all, line, () => ({ columns: [], beams: [] }));
  const pairs = nearPairs<Line | Lift>([...lines, ...lifts], SNAP);
  for (const [line, lift] of pairs) {
    if (!isLine(line) || isLine(lift)) continue;
    const contact = contactWithColumn(line, lift);
    if (contact) of(line).columns.push(contact);
  }
  for (const line of lines) of(line).columns.push(...piersUnder(line, of(line).columns));
  const isAtSharedColumn = (line: Line, contact: Contact<Line>): boolean =>
    of(line).columns.some(
      (column) =>
        overlap(column, contact) &&
        of(contact.other).columns.some(({ other }) => other === column.other),
    );
  for (const [one, other] of pairs) {
    if (!isLine(one) || !isLine(other) || !mayCross(one, other)) continue;
    const [onOne, onOther] = [contactWithBeam(one, other), contactWithBeam(other, one)];
    if (!onOne || !onOther) continue;
    if (isAtSharedColumn(one, onOne) || isAtSharedColumn(other, onOther)) continue;
    of(one).beams.push(onOne);
    of(other).beams.push(onOther);
  }
  for (const { columns, beams } of all.values()) {
    columns.sort(alongTheLine);
    beams.sort(alongTheLine);
  }
  return of;
}
