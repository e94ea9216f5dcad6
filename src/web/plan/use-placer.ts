// The tool in hand: its mark and levels, and what a tap does with it.
import { useState } from 'preact/hooks';
import type { Vec2 } from '../../common/vectors.js';
import { Misread } from '../../input/misread.js';
import { DIMENSIONS, readQuantity } from '../../input/units.js';
import { freeId } from '../document/members.js';
import { balconyAt, bayAt, columnNear, crossingNear, knownPointNear, snapped } from './aiming.js';
import { CORNERS, reachesFor, TOOLS, type Reach, type Tool } from './tools.js';
import type { Mark, Marking } from './types.js';
import type { Board } from './use-board.js';

/** What has been chosen or typed for the tool. */
export interface Options {
  /** A mark that the file has, or '' for a new one. Missing until one is chosen. */
  readonly mark?: string | undefined;
  readonly newMark?: string | undefined;
  readonly size?: string;
  readonly reach?: string;
  readonly isOffGrid?: boolean;
  readonly x?: string;
  readonly y?: string;
  readonly projection?: string;
  /** The first of two points. */
  readonly start?: Vec2 | undefined;
}

export interface Placer {
  readonly tool: Tool;
  readonly options: Options;
  /** Those of the tool's type, each once. */
  readonly marks: readonly Mark[];
  /** Missing while the mark is new. */
  readonly mark: Mark | undefined;
  readonly marking: Marking | undefined;
  readonly reaches: readonly Reach[];
  readonly reach: Reach | undefined;
  readonly hint: string;
  /** Whether it takes points, and not bays or columns. */
  readonly takesPoints: boolean;
  set(options: Options): void;
  /** The points that a tap would give, or why it would give none. With no `slack` it is exact. */
  aim(point: Vec2, slack: number): readonly Vec2[] | string;
  tap(point: Vec2, slack: number): void;
  placeEverywhere(): void;
}

function lengthIn(typed: string | undefined): number | Misread {
  if (!typed?.trim()) return 0;
  const read = readQuantity(typed, DIMENSIONS.length);
  return read instanceof Misread ? read : read.value;
}

function pointFor({ storey }: Board, options: Options, point: Vec2, slack: number): Vec2 | string {
  if (!options.isOffGrid) return slack > 0 ? knownPointNear(storey, point) : point;
  const [x, y] = [lengthIn(options.x), lengthIn(options.y)];
  if (x instanceof Misread) return `x: ${x.message} ${x.fix}`;
  if (y instanceof Misread) return `y: ${y.message} ${y.fix}`;
  if (x === 0 && y === 0) return slack > 0 ? snapped(storey, point, slack, options.start) : point;
  const crossing = crossingNear(storey.grid, point);
  return [crossing[0] + x, crossing[1] + y];
}

function areaFor({ storey, tool }: Board, options: Options, point: Vec2): readonly Vec2[] | string {
  if (tool === 'slab') return bayAt(storey, point) ?? 'No bay is there. Use Balcony, or Off grid.';
  if (tool === 'footing') {
    const column = columnNear(storey, point);
    return column ? [column] : `No column starts at ${storey.level}. Place the columns first.`;
  }
  const projection = lengthIn(options.projection);
  if (projection instanceof Misread) return `${projection.message} ${projection.fix}`;
  const balcony = projection > 0 && balconyAt(storey, point, projection);
  return balcony || 'Type how far it stands out from the grid line first.';
}

/** The open member's, if the tool places its type; or else the last at this level, or of all. */
function likelyMark({ page, plan, storey, tool }: Board): string | undefined {
  if (tool === 'balcony') return undefined;
  const alike = plan.marks.filter(
    ({ type, levels }) => type === TOOLS[tool].member?.type && levels.length > 0,
  );
  const open = alike.find(({ member }) => member === page.project.member);
  return (open ?? alike.findLast(({ levels }) => levels.includes(storey.level)) ?? alike.at(-1))
    ?.id;
}

/** Options last while their tool is in hand, and a first point while its level is shown. */
function useOptions({ tool, storey: { level } }: Board): [Options, Placer['set']] {
  const [held, hold] = useState({ tool, level, options: {} as Options });
  if (held.tool !== tool) Object.assign(held, { tool, options: {} });
  if (held.level !== level)
    Object.assign(held, { level, options: { ...held.options, start: undefined } });
  return [
    held.options,
    (more) => hold((now) => ({ ...now, options: { ...now.options, ...more } })),
  ];
}

type Choice = Pick<Placer, 'marks' | 'mark' | 'marking' | 'reaches' | 'reach'>;

/** The mark and the levels that have been chosen, or else the likeliest. */
function choiceOf(board: Board, options: Options): Choice {
  const { plan, storey, page } = board;
  const { member } = TOOLS[board.tool];
  if (!member)
    return { marks: [], mark: undefined, marking: undefined, reaches: [], reach: undefined };
  const { type, firstMark } = member;
  const alike = plan.marks.filter((each) => each.type === type);
  const chosen = options.mark ?? likelyMark(board);
  const own = alike.filter(({ id }) => id === chosen);
  const mark = own.find(({ levels }) => levels.includes(storey.level)) ?? own[0];
  const id = mark?.id ?? options.newMark ?? freeId(firstMark, page.project.contents);
  const reaches = reachesFor(plan, storey.level, type, mark);
  return {
    marks: [...new Map(alike.map((each) => [each.id, each])).values()],
    mark,
    marking: { type, id, size: options.size },
    reaches,
    reach: reaches.find(({ label }) => label === options.reach) ?? reaches[0],
  };
}

/** Once a new mark has a place, it is the one that is chosen. */
async function place(
  board: Board,
  choice: Choice,
  set: Placer['set'],
  points?: readonly Vec2[],
): Promise<void> {
  const { marking: mark, reach } = choice;
  if (!mark) {
    await board.edit({ kind: 'open', corners: points ?? [], level: board.storey.level });
  } else if (!reach) {
    board.say('Add a level for it to rise to.');
  } else if (await board.edit({ kind: 'place', mark, points, levels: reach.levels })) {
    set({ mark: mark.id.trim(), newMark: undefined, size: '' });
  }
}

export function usePlacer(board: Board): Placer {
  const tool = TOOLS[board.tool];
  const [options, set] = useOptions(board);
  const choice = choiceOf(board, options);
  const isByCorners = board.tool === 'slab' && !!options.isOffGrid;
  const [firstHint, secondHint] = isByCorners ? CORNERS : tool.hints;
  const takesPoints = secondHint !== undefined || board.tool === 'column';
  const start = secondHint ? options.start : undefined;

  const aim: Placer['aim'] = (point, slack) => {
    if (!takesPoints) return areaFor(board, options, point);
    const aimed = pointFor(board, options, point, slack);
    return typeof aimed === 'string' ? aimed : [...(start ? [start] : []), aimed];
  };
  const tap: Placer['tap'] = (point, slack) => {
    const points = aim(point, slack);
    if (typeof points === 'string') return board.say(points);
    const isFirstOfTwo = secondHint !== undefined && !start;
    set({ start: isFirstOfTwo ? points[0] : undefined });
    if (isFirstOfTwo) board.say(undefined);
    else void place(board, choice, set, points);
  };
  return {
    ...choice,
    ...{ tool, options, takesPoints, set, aim, tap },
    hint: (start && secondHint) ?? firstHint,
    placeEverywhere: () => void place(board, choice, set),
  };
}
