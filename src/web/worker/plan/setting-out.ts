// Changes the grid and the levels. Whatever names a line or a level follows its new name.
import { crossingName, nearestLine, type Grid } from '../../../building/grid.js';
import { BEFORE_A_SHIFT, readPoint } from '../../../building/points.js';
import { last, zip } from '../../../common/lists.js';
import { Misread, quote } from '../../../input/misread.js';
import { plainText } from '../../../input/spelling.js';
import type { Level } from '../../../model/place.js';
import { withNamed, withWordsChanged } from '../../document/building.js';
import { contentsOf } from '../../document/contents.js';
import { withValue } from '../../document/edit.js';
import { withListAt } from '../../document/places.js';
import { asMapping } from '../../document/values.js';
import type { Axis, Edited, Named, SettingOut } from '../../plan/types.js';
import { siteIn } from './reading.js';
import { Refusal } from './refusal.js';
import { surveyOf, type Entry, type Shares, type Survey } from './survey.js';
import { rewritten, RISING_TYPES, surveyed } from './writing.js';

/** What parts the items of a list, and the ends of a range or a run. It is kept by a split. */
const BETWEEN_NAMES = /(\s*;\s*|,(?!\d)\s*|\s+to\s+)/i;
/** What would be read as more than a name, by YAML or in a list of levels. */
const NOT_IN_A_NAME = /[,;:#[\]{}]| to |^[-?&*!|>'"%@`]/i;
const POINT_KEYS = ['at', 'outline', 'openings', 'pinned', 'fixed'];

export function checkNames(rows: readonly Named[]): void {
  for (const [i, { name, figure, was }] of rows.entries()) {
    if (!name || !figure) throw new Refusal(`${name || 'A row'} needs a name and a figure.`);
    if (name !== was && NOT_IN_A_NAME.test(name))
      throw new Refusal(
        `${quote(name)} cannot be a name. Leave out its punctuation, and any "to".`,
      );
    if (rows.slice(0, i).some((earlier) => earlier.name.toLowerCase() === name.toLowerCase()))
      throw new Refusal(`${quote(name)} is named twice. Rename one of them.`);
  }
}

/** The engine's own reader has the last word. */
export function checkSite(text: string): void {
  siteIn(contentsOf(text).head?.building, (path, message, fix) => {
    const [part, axis] = path;
    throw new Refusal(`${part === 'grid' ? `Along ${axis}` : 'Levels'}: ${message} ${fix}`);
  });
}

function newName(rows: readonly Named[], name: string): string | undefined {
  return rows.find(({ was }) => was?.toLowerCase() === plainText(name).toLowerCase())?.name;
}

function eachName(words: string, renamed: (name: string) => string | undefined): string {
  const parts = words.split(BETWEEN_NAMES);
  return parts.map((part, i) => (i % 2 === 0 ? (renamed(part) ?? part) : part)).join('');
}

function withLevelsRenamed(text: string, levels: readonly Named[]): string {
  const rows = levels.filter(({ name, was }) => name !== was);
  return withWordsChanged(
    text,
    ['levels', 'group'],
    (words) => newName(rows, words) ?? eachName(words, (name) => newName(rows, name)),
  );
}

function withLinesRenamed(text: string, grid: Grid, setting: SettingOut): string {
  const renamed = (words: string): string | undefined => {
    const [name = ''] = words.split(BEFORE_A_SHIFT);
    const crossing = readPoint(grid, name);
    if (crossing instanceof Misread) return undefined;
    const [x, y] = [nearestLine(grid.x, crossing[0]), nearestLine(grid.y, crossing[1])];
    const nameOn = (axis: Axis, was: string): string =>
      ('lines' in axis ? newName(axis.lines, was) : undefined) ?? was;
    const now = crossingName(
      { ...x, name: nameOn(setting.x, x.name) },
      { ...y, name: nameOn(setting.y, y.name) },
    );
    return now === crossingName(x, y) ? undefined : now + words.slice(name.length);
  };
  return withWordsChanged(text, POINT_KEYS, (words) => eachName(words, renamed));
}

function withAxis(text: string, name: 'x' | 'y', axis: Axis): string {
  const path = ['building', 'grid', name];
  if ('lines' in axis) return withNamed(text, path, axis.lines);
  const grid = asMapping(asMapping(contentsOf(text).head?.building)?.grid);
  if (axis.bays.length === 0) throw new Refusal(`Type the bays along ${name}, such as 4200, 3000.`);
  return withListAt(text, path, grid?.[name], axis.bays, true);
}

/** The levels that a member has once some are gone. What rose through one of those rises on. */
function levelsLeft(entry: Entry, before: Survey, after: Survey, rows: readonly Named[]): string[] {
  const own = before.levels.filter(({ name }) => entry.shares.has(name));
  const floor = before.levels.findLast(({ top }) => own.every((level) => level.top > top));
  if (!floor || own.length === 0 || !RISING_TYPES.includes(entry.type))
    return own.flatMap(({ name }) => newName(rows, name) ?? []);
  const topNow = (level: Level): number =>
    (after.levels.find(({ name }) => name === newName(rows, level.name)) ?? level).top;
  const storeys = after.levels.slice(1);
  const spanned = storeys.filter(({ top }) => top > topNow(floor) && top <= topNow(last(own)));
  return spanned.map(({ name }) => name);
}

/** Rewrites the members that name a level which is gone. */
function withoutLevels(text: string, before: Survey, rows: readonly Named[]): string {
  const after = surveyed(text);
  const gone = before.levels.filter(({ name }) => newName(rows, name) === undefined);
  const namesOneGone = ({ placed }: Entry): boolean =>
    String(placed.placing.levels)
      .split(BETWEEN_NAMES)
      .some((words) => gone.some(({ name }) => name.toLowerCase() === words.toLowerCase()));
  const wanted = new Map<Entry, Shares>();
  for (const [earlier, entry] of zip(before.entries, after.entries)) {
    const [share] = earlier.shares.values();
    if (!share || !namesOneGone(earlier)) continue;
    wanted.set(
      entry,
      new Map(levelsLeft(earlier, before, after, rows).map((name) => [name, share])),
    );
  }
  return rewritten(after, wanted, { afresh: [...wanted.keys()] });
}

/** `defaults` are the grades that a new building's members are to share. */
export function withSettingOut(
  original: string,
  setting: SettingOut,
  defaults: Readonly<Record<string, string>>,
): Edited {
  const { x, y, levels } = setting;
  for (const axis of [x, y]) if ('lines' in axis) checkNames(axis.lines);
  checkNames(levels);
  const earlier = surveyOf(original);
  let text = withLevelsRenamed(original, levels);
  if (earlier) text = withLinesRenamed(text, earlier.grid, setting);
  text = withAxis(withAxis(text, 'x', x), 'y', y);
  text = withNamed(text, ['building', 'levels'], levels);
  checkSite(text);
  if (earlier) text = withoutLevels(text, earlier, levels);
  for (const [key, value] of Object.entries(defaults))
    text = withValue(text, ['defaults', key], value);
  return { text };
}
