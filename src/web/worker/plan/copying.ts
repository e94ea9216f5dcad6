// Copies a floor to another level. Its columns and walls rise with it.
import { first } from '../../../common/lists.js';
import { figure } from '../../../common/numbers.js';
import { readWithin } from '../../../input/fields.js';
import { Misread } from '../../../input/misread.js';
import { plainText } from '../../../input/spelling.js';
import { DIMENSIONS } from '../../../input/units.js';
import type { Level } from '../../../model/place.js';
import { withNamed } from '../../document/building.js';
import { asMapping, asText } from '../../document/values.js';
import type { Edited, FloorCopy, Named, Place } from '../../plan/types.js';
import { piecesAt, standsAt } from './free.js';
import { change, type Changes } from './placing.js';
import { Refusal } from './refusal.js';
import { checkNames, checkSite } from './setting-out.js';
import { isSamePlace } from './shares.js';
import { NO_SHARE, type Entry, type Survey } from './survey.js';
import { rewritten, surveyed } from './writing.js';

/** In mm. */
const STOREY_HEIGHTS = [300, 30_000] as const;
const OF_A_FLOOR = ['beam', 'slab', 'stair'];
const UPRIGHTS = ['column', 'wall'];

function levelNamed({ levels }: Survey, name: string): Level {
  const level = levels.find((each) => each.name === name);
  if (!level) throw new Refusal(`${name} is not a level.`);
  return level;
}

/** The levels above the new one go up by its storey. */
function withLevelAbove(survey: Survey, { from, to, height = '' }: FloorCopy): string {
  const storey = readWithin(height, DIMENSIONS.length, STOREY_HEIGHTS);
  if (storey instanceof Misread)
    throw new Refusal(`Storey height: ${storey.message} ${storey.fix}`);
  const base = levelNamed(survey, from).top;
  const written = asMapping(asMapping(survey.head.building)?.levels) ?? {};
  const rows = survey.levels.flatMap(({ name, top }): Named[] => {
    const typed = top > base ? '' : asText(written[name]);
    const own = { name, was: name, figure: typed || figure(top > base ? top + storey : top) };
    return top === base ? [own, { name: to, figure: figure(base + storey) }] : [own];
  });
  checkNames(rows);
  const text = withNamed(survey.text, ['building', 'levels'], rows);
  checkSite(text);
  return text;
}

/** The levels that an upright must reach, to go from one level on up to another. */
function storeysUpTo(survey: Survey, from: Level, to: Level): Level[] {
  return survey.levels.filter(({ top }) => top === to.top || (top > from.top && top < to.top));
}

/** An upright that is already in a storey stays as it is. */
function raise(changes: Changes, survey: Survey, entry: Entry, from: string, to: string): void {
  const standing = piecesAt(survey, to, entry.type);
  const isFree = (place: Place): boolean =>
    !standing.some((piece) =>
      place.points.length === 1
        ? standsAt(piece, first(place.points))
        : isSamePlace(piece.place, place),
    );
  const risen = entry.shares.get(from)?.places.filter(isFree) ?? [];
  const own = survey.entries.find(({ id, shares }) => id === entry.id && shares.has(to)) ?? entry;
  change(changes, own, to, (share) => ({ ...share, places: [...share.places, ...risen] }));
}

function namesLevels(value: unknown): boolean {
  return JSON.stringify(value ?? '').includes('"levels"');
}

function noteOn({ head }: Survey, { from, to }: FloorCopy): string {
  const { loads, analysis, design_for: forces } = asMapping(head.building) ?? {};
  const done = `${from} is copied to ${to}.`;
  if (![loads, analysis, forces].some(namesLevels)) return done;
  return `${done} Loads and forces that name their levels are not copied: check them for ${to}.`;
}

/** The beams, slabs and stairs that the other level had are replaced. */
export function withFloorCopied(before: Survey, asked: FloorCopy): Edited {
  const copy = { ...asked, to: plainText(asked.to) };
  const isNew = copy.height !== undefined;
  const survey = isNew ? surveyed(withLevelAbove(before, copy)) : before;
  const [from, to] = [levelNamed(survey, copy.from), levelNamed(survey, copy.to)];
  if (from === to || to === survey.levels[0])
    throw new Refusal(`Choose a level other than ${to.name}.`);

  const changes: Changes = new Map();
  for (const entry of survey.entries) {
    const isUpright = UPRIGHTS.includes(entry.type);
    if (OF_A_FLOOR.includes(entry.type) || (isUpright && isNew)) {
      change(changes, entry, to.name, () => entry.shares.get(from.name) ?? NO_SHARE);
    } else if (isUpright) {
      for (const { name } of storeysUpTo(survey, from, to))
        raise(changes, survey, entry, from.name, name);
    }
  }
  const text = rewritten(survey, changes, copy.isTypical ? {} : { apart: to.name });
  return { text, note: noteOn(survey, copy) };
}
