// A building is built with a stand-in for each pour, so that naming or dating one redoes nothing.
// Only whether two pours are the same can change its bars: beams of different pours make no run.
import type { Placed } from '../building/layout/places.js';
import { namesIn } from '../building/names.js';
import { itemAt } from '../common/lists.js';
import { remembered } from '../common/memory.js';
import { UNASSIGNED, type DetailedMember } from '../model/member.js';

/** Each stand-in is the position of the first entry of its type with that pour, or with none. */
export function withStandInPours(written: readonly Placed[]): Placed[] {
  const firsts = new Map<string, number>();
  return written.map((placed, position) => {
    const { type, values, typed } = placed.entry;
    const first = remembered(firsts, JSON.stringify([type.type, values.pour]), () => position);
    const entry = {
      ...placed.entry,
      values: { ...values, pour: String(first) },
      typed: { ...typed, pour: undefined },
    };
    return { ...placed, entry };
  });
}

/** `written` are the entries with their own pours. */
export function withOwnPour(member: DetailedMember, written: readonly Placed[]): DetailedMember {
  if (!member.pour) return member;
  const { type, values } = itemAt(written, Number(member.pour.name)).entry;
  const { pour } = namesIn(type.type, values);
  // A pour that has only a date is named after the level, which its entry did not know.
  const name = pour?.name === UNASSIGNED ? member.group : pour?.name;
  return { ...member, pour: pour && { ...pour, name: name ?? UNASSIGNED } };
}
