// Places a mark on the plan, takes a place out, or gives it another mark.
import { isEverywhere } from '../../../building/layout/places.js';
import { first, inWords, minBy, smallest } from '../../../common/lists.js';
import { gapBetween } from '../../../common/plan.js';
import { areaOf } from '../../../common/regions.js';
import type { Vec2 } from '../../../common/vectors.js';
import { plainText } from '../../../input/spelling.js';
import type { RawMapping } from '../../../input/structure.js';
import { contentsOf } from '../../document/contents.js';
import { withValue } from '../../document/edit.js';
import { listText, withList } from '../../document/members.js';
import { boxRound, cornersOf, SAME } from '../../plan/geometry.js';
import type { Edited, Marking, Picked, Place, Placing } from '../../plan/types.js';
import { openingsWithin, placeAt, withOpening } from './areas.js';
import { freePlaces } from './free.js';
import { keysBesidesPlace } from './likeness.js';
import { Refusal } from './refusal.js';
import { isSamePlace, withoutPlace, withPlace } from './shares.js';
import { NO_SHARE, type Entry, type Share, type Shares, type Survey } from './survey.js';
import { rewritten, rivalsOf, surveyed } from './writing.js';

/** The shares that an edit has given to members so far. */
export type Changes = Map<Entry, Shares>;

export function change(
  changes: Changes,
  entry: Entry,
  level: string,
  how: (share: Share) => Share,
): void {
  const shares = changes.get(entry) ?? entry.shares;
  changes.set(entry, new Map([...shares, [level, how(shares.get(level) ?? NO_SHARE)]]));
}

function entriesOf({ entries }: Survey, { type, id }: Marking): Entry[] {
  return entries.filter((entry) => entry.type === type && entry.id === plainText(id));
}

/** Of the members with a mark: that at a level, or one that waits for it, or else the nearest. */
function entryFor(survey: Survey, mark: Marking, level: string): Entry | undefined {
  const rank = (name: string): number => survey.levels.findIndex((each) => each.name === name);
  const distance = ({ shares, typed }: Entry): number => {
    if (shares.size === 0) return typed.group === level ? 0.5 : survey.levels.length;
    return smallest([...shares.keys()], (name) => Math.abs(rank(name) - rank(level)));
  };
  return minBy(entriesOf(survey, mark), distance);
}

/** The survey of a file that has the mark. If it is new, it has `keys` and no place. */
function withMark(survey: Survey, mark: Marking, keys: RawMapping): Survey {
  const id = plainText(mark.id);
  if (!id) throw new Refusal('Type a mark for it first, such as B1.');
  if (entriesOf(survey, mark).length > 0) return survey;
  const other = survey.entries.find((entry) => entry.id === id);
  if (other) throw new Refusal(`${id} is the mark of a ${other.type}. Type another.`);
  const end = contentsOf(survey.text).members.length;
  const list = listText([{ ...{ id, type: mark.type }, ...keys, ...{ id } }]);
  return surveyed(withList(survey.text, list, end));
}

function sizeKeys({ type, size = '' }: Marking): RawMapping {
  if (!size.trim()) return {};
  if (type !== 'stair') return { [type === 'slab' ? 'depth' : 'size']: size.trim() };
  const [riser, tread, waist] = size.trim().split(/ ?[x×*] ?/i);
  return { riser, ...(tread && { tread }), ...(waist && { waist }) };
}

/** Whatever else is in the place gives way. */
function put(changes: Changes, survey: Survey, own: Entry, level: string, place: Place): void {
  const { grid, entries } = survey;
  const rivals = entries.filter(
    (entry) => entry !== own && rivalsOf(own.type).includes(entry.type) && entry.shares.has(level),
  );
  for (const rival of rivals)
    change(changes, rival, level, (share) => withoutPlace(rival.type, share, place, grid));
  change(changes, own, level, (share) => withPlace(own.type, share, place, grid));
}

function pierce(changes: Changes, survey: Survey, level: string, corners: readonly Vec2[]): void {
  const slabs = survey.entries.filter(
    ({ type, shares }) => /slab|raft/.test(type) && shares.has(level),
  );
  for (const slab of slabs)
    change(changes, slab, level, (share) => withOpening(share, boxRound(corners), survey.grid));
}

function checkIsArea(corners: readonly Vec2[]): void {
  if (areaOf([cornersOf(corners)]) < SAME)
    throw new Refusal('Those two are in one line. Give opposite corners.');
}

/** A beam is written as a drawing is read: towards greater x, or else greater y. */
function placeOf(type: string, points: readonly Vec2[], { grid }: Survey): Place {
  if (type === 'slab' || type === 'stair') checkIsArea(points);
  if (type === 'slab') return placeAt(boxRound(points), grid);
  if (type !== 'beam') return placeAt(points, grid);
  if (points.every((end) => gapBetween(end, first(points)) < SAME))
    throw new Refusal('A beam needs two different ends.');
  return placeAt(
    points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]),
    grid,
  );
}

/** A member goes with its last place, which is worth saying. */
function outcome(survey: Survey, text: string, open?: [Marking, string]): Edited {
  const after = surveyed(text);
  const gone = survey.entries.filter((entry) => entriesOf(after, entry).length === 0);
  const ids = inWords([...new Set(gone.map(({ id }) => id))]);
  return {
    text,
    member: open && entryFor(after, ...open)?.index,
    note: ids ? `No place is left for ${ids}, which is removed. Undo brings it back.` : undefined,
  };
}

/** The level that is shown comes first in `levels`. */
export function withPlacing(before: Survey, { mark, points, levels }: Placing): Edited {
  const survey = withMark(before, mark, sizeKeys(mark));
  const changes: Changes = new Map();
  for (const level of levels) {
    const own = entryFor(survey, mark, level);
    const places = points
      ? [placeOf(mark.type, points, survey)]
      : freePlaces(survey, mark.type, level);
    for (const place of places) if (own) put(changes, survey, own, level, place);
    if (mark.type === 'stair' && points) pierce(changes, survey, level, points);
  }
  if (changes.size === 0) throw new Refusal(`No place is free for another ${mark.type}.`);

  const isTaken = survey.entries.some(
    ({ type, placed }) => rivalsOf(mark.type).includes(type) && isEverywhere(placed),
  );
  const maySayAll = !points && !isTaken && ['column', 'footing'].includes(mark.type);
  const everywhere = maySayAll ? entryFor(survey, mark, first(levels)) : undefined;
  const text = rewritten(survey, changes, { everywhere });
  return outcome(before, text, [mark, first(levels)]);
}

export function entryAt({ entries }: Survey, member: number): Entry {
  const entry = entries.find(({ index }) => index === member);
  if (!entry) throw new Refusal('That member has changed. Pick it again.');
  return entry;
}

function meant({ place, part }: Picked, { grid }: Survey): Place {
  return part ? placeAt(part, grid) : place;
}

/** A change of each member with the picked mark, at each of the picked levels that it has. */
function eachShare(
  survey: Survey,
  picked: Picked,
  how: (share: Share, type: string) => Share,
): Changes {
  const changes: Changes = new Map();
  for (const entry of entriesOf(survey, entryAt(survey, picked.member)))
    for (const level of picked.levels.filter((name) => entry.shares.has(name)))
      change(changes, entry, level, (share) => how(share, entry.type));
  return changes;
}

function lifted(survey: Survey, picked: Picked): Changes {
  const place = meant(picked, survey);
  return eachShare(survey, picked, (share, type) => withoutPlace(type, share, place, survey.grid));
}

export function withoutPicked(survey: Survey, picked: Picked): Edited {
  const edited = outcome(survey, rewritten(survey, lifted(survey, picked)));
  const mark = entryAt(survey, picked.member);
  return { ...edited, member: entryFor(surveyed(edited.text), mark, first(picked.levels))?.index };
}

/** A new mark starts with the size and bars of the old. A slab's openings go with it. */
export function withOtherMark(before: Survey, picked: Picked, id: string): Edited {
  const old = entryAt(before, picked.member);
  const mark = { type: old.type, id };
  if (plainText(id) === old.id) return { text: before.text };
  const survey = withMark(before, mark, keysBesidesPlace(old));
  const place = meant(picked, survey);
  const changes = lifted(survey, picked);
  for (const level of picked.levels) {
    const own = entryFor(survey, mark, level);
    if (!own) continue;
    const had = entryFor(survey, old, level)?.shares.get(level)?.openings ?? [];
    const openings = openingsWithin(had, [place], survey.grid);
    change(changes, own, level, (share) => {
      const grown = withPlace(own.type, share, place, survey.grid);
      return { ...grown, openings: [...grown.openings, ...openings] };
    });
  }
  return outcome(before, rewritten(survey, changes), [mark, first(picked.levels)]);
}

export function withHole(survey: Survey, level: string, corners: readonly Vec2[]): Edited {
  checkIsArea(corners);
  const changes: Changes = new Map();
  pierce(changes, survey, level, corners);
  const text = rewritten(survey, changes);
  if (text === survey.text) throw new Refusal(`No slab is there at ${level}.`);
  return { text };
}

export function withoutHole(survey: Survey, picked: Picked): Edited {
  const changes = eachShare(survey, picked, (share) => ({
    ...share,
    openings: share.openings.filter((opening) => !isSamePlace(opening, picked.place)),
  }));
  return { text: rewritten(survey, changes) };
}

/** Gives one level of a member an entry of its own, so that its size and bars can differ. */
export function withLevelApart(survey: Survey, member: number, level: string): Edited {
  const entry = entryAt(survey, member);
  const text = rewritten(survey, new Map([[entry, entry.shares]]), { apart: level });
  return outcome(survey, text, [entry, level]);
}

/** Gives a member's size and bars to the others that have its mark. */
export function withLevelsAlike(survey: Survey, member: number, level: string): Edited {
  const model = entryAt(survey, member);
  const keys = keysBesidesPlace(model);
  let { text } = survey;
  for (const other of entriesOf(survey, model).filter(({ shares }) => shares.size > 0)) {
    const own = keysBesidesPlace(other);
    for (const key of Object.keys({ ...keys, ...own }))
      if (JSON.stringify(keys[key]) !== JSON.stringify(own[key]))
        text = withValue(text, ['members', other.index, key], keys[key]);
  }
  return outcome(survey, text, [model, level]);
}
