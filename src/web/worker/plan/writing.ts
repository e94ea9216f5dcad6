// Writes members' places back into the text. A member has the same places at each of its levels,
// so one whose levels come to differ is written again, with the same mark, for each kind of level.
import { isEverywhere } from '../../../building/layout/places.js';
import { first, groupBy, last, maxBy, unique } from '../../../common/lists.js';
import { highestFirst } from '../../../common/ranking.js';
import type { Raw } from '../../../input/structure.js';
import { withValue } from '../../document/edit.js';
import { listText, withList } from '../../document/members.js';
import { inShort, withItems, withoutEntry } from '../../document/places.js';
import { COUNTING_KEYS, keysBesidesPlace, likenessOf } from './likeness.js';
import { Refusal } from './refusal.js';
import { NO_SHARE, surveyOf, type Entry, type Share, type Shares, type Survey } from './survey.js';

/** The shares that members are to have. A member that is left out stays as it is. */
export type Wanted = ReadonlyMap<Entry, Shares>;

export interface Manner {
  /** A level that is to have members of its own. */
  readonly apart?: string | undefined;
  /** A member that is to say `at: all`, if that means the same. */
  readonly everywhere?: Entry | undefined;
  /** Members whose levels must be written afresh, even if they seem the same. */
  readonly afresh?: readonly Entry[];
  /** Whether places are listed, even by a member that said `at: all`. */
  readonly isSpeltOut?: boolean;
}

/** Levels that have the same share, and so can be written as one member. */
interface Tier {
  readonly levels: readonly string[];
  readonly share: Share;
}

export const RISING_TYPES = ['column', 'wall', 'stair'];
const FLOOR_TYPES = ['beam', 'slab'];

/** Types of which only one can be in a place. */
export function rivalsOf(type: string): string[] {
  return ['footing', 'pile-cap'].includes(type) ? ['footing', 'pile-cap'] : [type];
}

export function surveyed(text: string): Survey {
  const survey = surveyOf(text);
  if (!survey) throw new Refusal('The grid or the levels cannot be read. Correct them first.');
  return survey;
}

/** The same for shares that would be written alike. */
function signatureOf({ places, openings }: Share = NO_SHARE): string {
  return JSON.stringify([places, openings].map((some) => some.map(({ words }) => words).sort()));
}

function changedLevels({ shares }: Entry, wanted: Shares): string[] {
  return unique([...shares.keys(), ...wanted.keys()]).filter(
    (level) => signatureOf(shares.get(level)) !== signatureOf(wanted.get(level)),
  );
}

/** What rises does so without a break, so its tier ends at one. */
function tiersOf(shares: Shares, type: string, survey: Survey, { apart }: Manner): Tier[] {
  let [breaks, below] = [0, ''];
  const keyed = survey.levels.map(({ name }) => {
    const share = shares.get(name) ?? NO_SHARE;
    const kind = `${signatureOf(share)} ${name === apart}`;
    if (kind !== below && RISING_TYPES.includes(type)) breaks++;
    below = kind;
    return { name, share, key: `${kind} ${breaks}` };
  });
  const filled = keyed.filter(({ share }) => share.places.length > 0);
  return [...groupBy(filled, ({ key }) => key).values()].map((alike) => ({
    levels: alike.map(({ name }) => name),
    share: alike[0].share,
  }));
}

/** Nothing, for a type that has but one level, and need not name it. */
function levelWords({ levels }: Tier, type: string, survey: Survey): readonly string[] | undefined {
  if (FLOOR_TYPES.includes(type)) return levels;
  if (!RISING_TYPES.includes(type)) return undefined;
  const floor = survey.levels[survey.levels.findIndex(({ name }) => name === first(levels)) - 1];
  // A wall round a pit names only the lowest level.
  return [floor ? `${floor.name} to ${last(levels)}` : last(levels)];
}

function placeKeysOf({ places, openings }: Share, type: string): Record<string, string[]> {
  const words = places.flatMap((place) => place.words.split(', '));
  const isOutline = places.some((place) => place.isOutline);
  if (!/slab|raft/.test(type)) return { at: words };
  return {
    ...(isOutline ? { outline: words, at: [] } : { at: words, outline: [] }),
    openings: openings.map((opening) => opening.words),
  };
}

function withTier(text: string, entry: Entry, tier: Tier, survey: Survey, manner: Manner): string {
  const { index, type, typed, shares, placed } = entry;
  const saysAll = entry === manner.everywhere || (isEverywhere(placed) && !manner.isSpeltOut);
  const keys = saysAll ? { at: ['all'] } : placeKeysOf(tier.share, type);
  const levels = levelWords(tier, type, survey);
  const hasItsLevels =
    String([...shares.keys()]) === String(tier.levels) && !manner.afresh?.includes(entry);

  let edited = text;
  for (const [key, items] of Object.entries(keys)) edited = withItems(edited, index, key, items);
  if (levels && (!hasItsLevels || typed.group)) edited = withItems(edited, index, 'levels', levels);
  for (const key of COUNTING_KEYS.filter((each) => typed[each] !== undefined))
    edited = withValue(edited, ['members', index, key], undefined);
  return edited;
}

function memberFor(tier: Tier, like: Entry, survey: Survey): Raw {
  const { id, type, ...others } = keysBesidesPlace(like);
  const { openings = [], ...place } = placeKeysOf(tier.share, like.type);
  const lists = { ...place, levels: levelWords(tier, like.type, survey) ?? [], openings };
  const written = Object.entries(lists).map(([key, items]) => [key, inShort(items)] as const);
  const keys = Object.entries({ id, type, ...Object.fromEntries(written), ...others });
  return Object.fromEntries([...keys, ...Object.entries(others)].filter(([, value]) => value));
}

/** What a member is to be written as. With no tiers, it is taken out. */
interface Rewrite {
  readonly entry: Entry;
  readonly tiers: readonly Tier[];
}

/** Each of some like members keeps the tier with most of its levels, and the last any others. */
function sharedOut(twins: readonly Entry[], tiers: readonly Tier[]): Rewrite[] {
  let left = tiers;
  const rewrites = twins.map((entry) => {
    const isAsBefore = ({ levels, share }: Tier): boolean =>
      signatureOf(share) === signatureOf(entry.shares.get(first(levels)));
    const own = maxBy(
      left,
      (tier) =>
        tier.levels.filter((level) => entry.shares.has(level)).length + +isAsBefore(tier) / 2,
    );
    left = left.filter((tier) => tier !== own);
    return { entry, tiers: own ? [own] : [] };
  });
  const final = last(rewrites);
  return rewrites.with(-1, { ...final, tiers: [...final.tiers, ...left] });
}

/** Members that are alike, less those that the change neither touches nor comes to agree with. */
function rewritesOf(
  twins: readonly Entry[],
  wanted: Wanted,
  survey: Survey,
  manner: Manner,
): Rewrite[] {
  const sharesOf = (entry: Entry): Shares => wanted.get(entry) ?? entry.shares;
  const fresh = twins.flatMap((entry) =>
    changedLevels(entry, sharesOf(entry)).map((level) => signatureOf(sharesOf(entry).get(level))),
  );
  const isConcerned = (entry: Entry): boolean =>
    wanted.has(entry) ||
    [...entry.shares.values()].some((share) => fresh.includes(signatureOf(share)));
  const concerned = twins.filter(isConcerned);
  if (concerned.length === 0) return [];
  const filled = concerned
    .flatMap((entry) => [...sharesOf(entry)])
    .filter(([, { places }]) => places.length > 0);
  const pooled = new Map(filled);
  const tiers = (shares: Shares): Tier[] => tiersOf(shares, first(twins).type, survey, manner);
  // Two at one level are the engine's to refuse. Neither may be lost.
  if (pooled.size < filled.length)
    return concerned.flatMap((entry) => sharedOut([entry], tiers(sharesOf(entry))));
  return sharedOut(concerned, tiers(pooled));
}

/** Those that do change; and with a row of a schedule by storeys, the other rows of its mark. */
function changesIn(wanted: Wanted, { entries }: Survey, manner: Manner): Wanted {
  const changed = [...wanted].filter(
    ([entry, shares]) =>
      changedLevels(entry, shares).length > 0 ||
      manner.afresh?.includes(entry) ||
      (manner.apart !== undefined && shares.has(manner.apart)),
  );
  const isFellowRow = ({ id, placed }: Entry): boolean =>
    placed.only !== undefined && changed.some(([entry]) => entry.id === id);
  return new Map([
    ...entries.filter(isFellowRow).map((row) => [row, row.shares] as const),
    ...changed,
  ]);
}

function written(survey: Survey, wanted: Wanted, manner: Manner): string {
  const changes = changesIn(wanted, survey, manner);
  const rewrites = [...groupBy(survey.entries, likenessOf).values()]
    .flatMap((twins) => rewritesOf(twins, changes, survey, manner))
    .sort(highestFirst(({ entry }) => entry.index));

  let { text } = survey;
  for (const { entry, tiers } of rewrites) {
    const [own, ...others] = tiers;
    const added = others.map((tier) => memberFor(tier, entry, survey));
    if (added.length > 0) text = withList(text, listText(added), entry.index + 1);
    text = own ? withTier(text, entry, own, survey, manner) : withoutEntry(text, entry.index);
  }
  return text;
}

/** What a member that says `at: all` should have at each level, where it has anything else. */
function misfitsOf(after: Survey, before: Survey, wanted: Wanted): Map<Entry, Shares> {
  const types = [...wanted.keys()].flatMap(({ type }) => rivalsOf(type));
  const misfits = new Map<Entry, Shares>();
  for (const entry of after.entries) {
    if (!isEverywhere(entry.placed) || !types.includes(entry.type)) continue;
    const isOwn = (other: Entry): boolean => likenessOf(other) === likenessOf(entry);
    const others = after.entries.filter((other) => other !== entry && isOwn(other));
    const due = before.entries
      .filter(isOwn)
      .flatMap((earlier) => [...(wanted.get(earlier) ?? earlier.shares)])
      .filter(
        ([level, { places }]) =>
          places.length > 0 && !others.some(({ shares }) => shares.has(level)),
      );
    if (changedLevels(entry, new Map(due)).length > 0) misfits.set(entry, new Map(due));
  }
  return misfits;
}

/** The text with these shares. `at: all` stays wherever it still says what is wanted. */
export function rewritten(survey: Survey, wanted: Wanted, manner: Manner = {}): string {
  const after = surveyed(written(survey, wanted, manner));
  const misfits = misfitsOf(after, survey, wanted);
  return written(after, misfits, { apart: manner.apart, isSpeltOut: true });
}
