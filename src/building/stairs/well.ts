// The space that a stair has between the beams round it, and the keys that follow. In mm.
import { first, largest, last, smallest, sum } from '../../common/lists.js';
import { across, leftOf, shadowOf, step, type Stretch } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import type { RawMapping } from '../../input/structure.js';
import { USUAL_SUPPORT } from '../../members/common/strip/brief.js';
import { dogLegRisers } from '../../members/stair/brief/index.js';
import { stair } from '../../members/stair/index.js';
import type { StairInput } from '../../members/stair/input.js';
import type { Settings } from '../../model/settings.js';
import type { Frame, Run, Stairway } from '../frame.js';
import { IN_LINE } from '../layout/lines.js';
import { bearersIn } from '../layout/walls/bearing.js';
import { mm, withSettled } from '../settled.js';
import { reportAt } from '../workshop.js';

export interface Well {
  /** The corner on the right of the foot of the stair, as drawn, and the way that it climbs. */
  readonly corner: Vec2;
  readonly direction: Vec2;
  /** Between the faces of the beams or walls: from the corner along the stair, and to its left. */
  readonly run: Stretch;
  readonly band: Stretch;
  readonly supportWidth: number;
  /** The beams across its two ends, at any height within the storey. */
  readonly bearers: readonly Run[];
}
/** A beam lies along a side if it is this near, and beside half of it. */
const NEAR_A_SIDE = 150;
/** Typed sizes may fall short of the well, or pass it, by this much. */
const ROUNDING = 1;

function inputOf({ entry }: Stairway, { barTable }: Settings): Partial<StairInput> {
  return stair.schema(barTable).partial().parse(entry.values) as Partial<StairInput>;
}

/** The beams along one side of the well. */
function beamsAlong(runs: readonly Run[], start: Vec2, direction: Vec2, length: number): Run[] {
  return runs.filter((run) => {
    if (Math.abs(across(direction, run.direction)) >= IN_LINE) return false;
    const lengthwise = shadowOf(run.outline, start, direction);
    const aside = shadowOf(run.outline, start, leftOf(direction));
    const beside = Math.min(lengthwise.to, length) - Math.max(lengthwise.from, 0);
    return beside >= length / 2 && aside.from <= NEAR_A_SIDE && aside.to >= -NEAR_A_SIDE;
  });
}

/** A stair climbs along the longer side of its well, away from the corner that is named first. */
export function wellOf(stairway: Stairway, frame: Frame, settings: Settings): Well {
  const [[x0, y0], [x1, y1]] = stairway.corners;
  const isAlongX = Math.abs(x1 - x0) >= Math.abs(y1 - y0);
  const direction: Vec2 = isAlongX ? [Math.sign(x1 - x0), 0] : [0, Math.sign(y1 - y0)];
  const left = leftOf(direction);
  const toOpposite = shadowOf(stairway.corners, [x0, y0], left);
  const corner = step([x0, y0], left, toOpposite.from);
  const length = shadowOf(stairway.corners, corner, direction).to;
  const breadth = toOpposite.to - toOpposite.from;

  const inStorey = bearersIn(frame).filter(
    ({ top }) => top >= stairway.bottom && top <= stairway.top,
  );
  const atFoot = beamsAlong(inStorey, corner, left, breadth);
  const atHead = beamsAlong(inStorey, step(corner, direction, length), left, breadth);
  const onRight = beamsAlong(inStorey, corner, direction, length);
  const onLeft = beamsAlong(inStorey, step(corner, left, breadth), direction, length);
  const bearers = [...atFoot, ...atHead];
  const typedWidth = inputOf(stairway, settings).support_width ?? USUAL_SUPPORT;
  const supportWidth = bearers.length > 0 ? smallest(bearers, ({ width }) => width) : typedWidth;

  // Where there is no beam, a wall stands on the line.
  const farFace = (beams: readonly Run[], way: Vec2, wall: number): number =>
    beams.length > 0 ? largest(beams, ({ outline }) => shadowOf(outline, corner, way).to) : wall;
  const nearFace = (beams: readonly Run[], way: Vec2, wall: number): number =>
    beams.length > 0 ? smallest(beams, ({ outline }) => shadowOf(outline, corner, way).from) : wall;
  const run = {
    from: farFace(atFoot, direction, supportWidth / 2),
    to: nearFace(atHead, direction, length - supportWidth / 2),
  };
  const band = { from: farFace(onRight, left, 0), to: nearFace(onLeft, left, breadth) };
  return { corner, direction, run, band, supportWidth, bearers };
}

function widthKeys(
  stairway: Stairway,
  { band }: Well,
  input: Partial<StairInput>,
): RawMapping | undefined {
  const clear = band.to - band.from;
  const flights = input.risers ? 1 : 2;
  const width = input.width ?? (clear - (input.well ?? 0)) / flights;
  const well = flights === 1 ? 0 : (input.well ?? clear - 2 * width);
  if (well >= 0 && flights * width + well <= clear + ROUNDING)
    return { width: mm(width), ...(flights > 1 && { well: mm(well) }) };
  reportAt(stairway)(
    ['width'],
    `It is wider than the ${mm(clear)} between its beams.`,
    'Leave width out, or make it less.',
  );
  return undefined;
}

/** The landings take up what the steps leave. One that is typed leaves the rest to the other. */
function landingKeys(
  stairway: Stairway,
  { run }: Well,
  input: Partial<StairInput>,
  going: number,
): RawMapping | undefined {
  const left = run.to - run.from - going;
  const typed = input.landings ?? [left / 2, left / 2];
  const landings = typed.length === 1 ? [first(typed), left - first(typed)] : typed;
  const fits = Math.abs(sum(landings, (each) => each) - left) <= ROUNDING && last(landings) >= 0;
  if (left >= 0 && fits) return { landings: landings.map(mm) };
  const clear = `Its steps take ${mm(going)} of the ${mm(run.to - run.from)} between its supports`;
  if (left < 0)
    reportAt(stairway)(
      ['tread'],
      `${clear}.`,
      'Use higher risers, shorter treads or a longer well.',
    );
  else
    reportAt(stairway)(
      ['landings'],
      `${clear}, so its landings add up to ${mm(left)}.`,
      'Leave landings out, or correct them.',
    );
  return undefined;
}

/** Nothing, once it has been refused. A stair with no `risers` is dog-legged. */
export function keysOfStair(
  stairway: Stairway,
  well: Well,
  settings: Settings,
): RawMapping | undefined {
  const input = inputOf(stairway, settings);
  const { risers, riser, tread } = input;
  if (!riser || !tread) {
    stairway.entry.report(
      [],
      `${riser ? 'tread' : 'riser'} is missing.`,
      'Add the size of a step.',
    );
    return undefined;
  }
  const height = stairway.top - stairway.bottom;
  if (risers && Math.abs(height / risers - riser) > ROUNDING) {
    reportAt(stairway)(
      ['risers'],
      `${risers} risers of ${mm(riser)} do not climb its ${mm(height)}.`,
      'Correct one of them; or leave risers out, for a dog-legged stair.',
    );
    return undefined;
  }
  const inFirstFlight = risers ?? Math.ceil(dogLegRisers(height, riser) / 2);
  const widths = widthKeys(stairway, well, input);
  const landings = landingKeys(stairway, well, input, (inFirstFlight - 1) * tread);
  const settled = {
    floor_height: risers ? undefined : mm(height),
    support_width: mm(well.supportWidth),
  };
  return (
    widths && landings && { ...withSettled(stairway, settled, settings), ...widths, ...landings }
  );
}
