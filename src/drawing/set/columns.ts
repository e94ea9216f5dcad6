// The column layout, and the column schedule: storeys against marks.
import { first, groupBy, last, unique, type NonEmpty } from '../../common/lists.js';
import { lowestFirst } from '../../common/ranking.js';
import type { Row, ScheduledMember } from '../../schedule/schedule.js';
import { group } from '../lettering.js';
import type { Scene } from '../scene.js';
import { isLink, spread } from '../view/bar-kinds.js';
import { stampOf, type Mark } from '../view/wording.js';
import { marksIn, wholeCallout } from './bar-lines.js';
import { columnElevations, type Stack } from './column-elevations.js';
import { drawLegKey } from './column-legs.js';
import { drawColumnSection, SECTION_SCALE } from './column-section.js';
import { likenessOf } from './likeness.js';
import { blocksOf, byName, lengthText, membersOf, ofType } from './office.js';
import type { Block, Office, Standing } from './office.js';
import { regionOf } from './plan/floor.js';
import { layoutBlocks, layoutScales, type Plan } from './plan/index.js';
import { anchorsOf, byLevel, centreOfPlan, centresOf, columnSize } from './plan/members.js';
import { drawColumns, entryOf, flagged, heightText, stampFor, topOf } from './plan/members.js';
import { labelRun } from './plan/runs.js';
import { drawWalls, wallNotes, wallsIn } from './plan/walls.js';
import { cell, drawTable, type Cell } from './table.js';

// In mm on paper.
const CELL_WIDTH = 50;
/** Each of two pictures has clear paper round it, which they may share. */
const SHARED_MARGIN = 3;

function stacksOf(columns: readonly Standing[]): Stack[] {
  const upwards = columns.toSorted(lowestFirst(({ prism }) => prism.bottom));
  return [...groupBy(upwards, ({ at }) => at).values()];
}

function markOf(stack: Stack): string {
  return unique(stack.map(({ member }) => entryOf(member))).join('/');
}

function columnLayout(office: Office, stacks: readonly Stack[]): Plan {
  const feet = stacks.map((stack) => first(stack));
  const walls = stacksOf(wallsIn(office.standing)).map((stack) => first(stack));
  const region = regionOf([...feet, ...walls]);
  const sizes = unique(feet.map((foot) => columnSize(office, foot)));
  const isOneSize = sizes.length === 1;
  const ofSizes = isOneSize
    ? `All are ${first(sizes)} at their lowest storey.`
    : 'Each column is shown at its lowest storey.';
  return {
    title: 'COLUMN LAYOUT',
    notes: [[ofSizes, ...wallNotes(office, walls)].join(' ')],
    stamp: stampFor(membersOf(stacks.flat())),
    region,
    scales: layoutScales(region),
    settingOut: { bays: true, overall: true, places: centresOf(feet) },
    draw(canvas) {
      drawWalls(canvas, walls, feet);
      drawColumns(canvas, feet);
      for (const stack of stacks) {
        const foot = first(stack);
        if (!canvas.shows(canvas.onPaper(centreOfPlan(foot)))) continue;
        const mark = flagged(markOf(stack), membersOf(stack));
        const lines = isOneSize ? [mark] : [mark, columnSize(office, foot)];
        canvas.writeBeside(lines, anchorsOf(canvas, foot));
      }
      for (const wall of walls) labelRun(canvas, wall, () => entryOf(wall.member));
    },
  };
}

/** "Upwards: 5 @ 100, 9 @ 150", where ties are not all at one spacing. */
function zonesLine(office: Office, rows: readonly Row[]): string {
  const zones = rows.find((row) => row.zones.length > 1)?.zones ?? [];
  const texts = zones.map(({ count, spacing }) =>
    spacing ? `${count}\u00a0@\u00a0${lengthText(office, spacing)}` : String(count),
  );
  return texts.length ? `Ties upwards: ${texts.join(', ')}` : '';
}

/** A short lift may have only ties of its own. */
function startersLine({ bars }: ScheduledMember): string {
  return bars.length > 0 && bars.every(isLink) ? 'Main bars: the starters from below' : '';
}

function lapLine(office: Office, { results, rows }: ScheduledMember, isTopmost: boolean): string {
  const lap = results['lap_length'];
  const laps = typeof lap === 'number' && rows.length > 0 && !isTopmost;
  return laps ? `Lap above: ${lengthText(office, lap)}` : '';
}

/** How far the dowels of a mark go each way from the top of the floor at the head of their lift. */
function dowelLines(office: Office, { pose, level }: Standing, { rows }: Mark): string[] {
  const floor = topOf(office, level) - pose.origin[2];
  const dowels = rows.filter(({ role }) => role === 'dowels').flatMap(({ sets }) => sets);
  const lines = dowels.flatMap((set) => {
    const [foot, tip] = spread(set, 2);
    return set.offsets.map(([, , z]) => {
      const below = lengthText(office, floor - (z + foot));
      const above = lengthText(office, z + tip - floor);
      return `Set ${below} below and ${above} above the top of the upper floor`;
    });
  });
  return unique(lines);
}

/** The section, with any key to its legs beside it; or under it, if that would widen the cell. */
function pictureOf({ measure }: Office, lift: Standing): Scene | undefined {
  const section = drawColumnSection(lift, measure);
  const key = drawLegKey(lift, measure);
  if (!section || !key) return section;
  const isBeside = section.width + key.width - SHARED_MARGIN <= CELL_WIDTH;
  const [x, y] = isBeside
    ? [section.width - SHARED_MARGIN, 0]
    : [0, section.height - SHARED_MARGIN];
  return {
    width: Math.max(section.width, x + key.width),
    height: Math.max(section.height, y + key.height),
    items: [...section.items, group('block', key.items, [x, y])],
  };
}

/** A lift, and the marks of those in other storeys that are the same. */
function cellOf(office: Office, [lift, ...others]: readonly Standing[]): Cell {
  if (!lift) return cell();
  const { member, at, prism } = lift;
  const isAbove = (other: Standing): boolean => other.at === at && other.prism.top > prism.top;
  const isTopmost = !ofType(office.standing, 'column').some(isAbove);
  const marksOf = (other: Standing): string[] => marksIn(other.member).map(({ text }) => text);
  return {
    picture: pictureOf(office, lift),
    texts: [
      `${member.id}: ${columnSize(office, lift)}`,
      startersLine(member),
      ...marksIn(member).flatMap((mark) => [
        wholeCallout(office, mark),
        ...dowelLines(office, lift, mark),
      ]),
      zonesLine(office, member.rows),
      lapLine(office, member, isTopmost),
      stampOf(member) ?? '',
      ...others.map((other) => `${other.level}: ${marksOf(other).join(', ')}`),
    ],
  };
}

/** Stacks of the same members, turned the same way, in the order of their marks. */
function alikeStacks(stacks: readonly Stack[]): NonEmpty<Stack>[] {
  const alike = groupBy(stacks, (stack) =>
    stack.map(({ member, pose }) => `${member.slug} ${pose.direction.join()}`).join(),
  );
  return [...alike.values()].sort(([a], [b]) => byName(markOf(a), markOf(b)));
}

/** The names of the levels, with those together whose columns are all the same. */
function typicalStoreys(office: Office, stacks: readonly Stack[]): string[][] {
  const alike = groupBy(byLevel(office, stacks.flat()), (storey) =>
    storey
      .map(({ at, member, pose }) => [at, member.id, pose.direction, likenessOf(member)])
      .join(),
  );
  return [...alike.values()].map((storeys) => storeys.map((storey) => first(storey).level));
}

function columnSchedule(office: Office, stacks: readonly Stack[]): Scene[] {
  const alike = alikeStacks(stacks);
  const shown = alike.map(([stack]) => stack);
  const headings = alike.map((own) =>
    cell(`${markOf(first(own))} at ${own.map((stack) => last(stack).at).join(', ')}`),
  );
  const rows = typicalStoreys(office, shown).map((levels) => [
    cell('Up to', ...levels.flatMap((level) => [level, `(${heightText(office, level)})`])),
    ...shown.map((stack) =>
      cellOf(
        office,
        stack.filter(({ level }) => levels.includes(level)),
      ),
    ),
  ]);
  return drawTable(office, {
    title: 'COLUMN SCHEDULE',
    rows: [[cell('Storey'), ...headings], ...rows.toReversed()],
    widest: CELL_WIDTH,
    notes: [
      `Sections are at 1:${SECTION_SCALE}, and lie as on the layout. Counts are for one column in one ` +
        'storey. A figure beside a bar is the end of its mark; bars with none have the first mark. ' +
        'LEGS shows the way that the head of each bar is bent. A cell starts with its name in the bar schedule.',
    ],
  });
}

export function columnBlocks(office: Office): Block[] {
  const columns = ofType(office.standing, 'column').filter(({ scheduled }) => scheduled);
  if (columns.length === 0) return [];
  const stacks = stacksOf(columns);
  return [
    ...layoutBlocks(office, 'COLUMN LAYOUT', columnLayout(office, stacks)),
    ...columnElevations(office, stacks),
    ...blocksOf('COLUMN SCHEDULE', columnSchedule(office, stacks), membersOf(columns)),
  ];
}
