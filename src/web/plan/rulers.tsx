// The grid's lines, and their bubbles and bays, which stay in view as the plan is moved.
import type { JSX } from 'preact';
import type { Grid } from '../../building/grid.js';
import { neighbours } from '../../common/lists.js';
import { figure } from '../../common/numbers.js';
import type { Vec2 } from '../../common/vectors.js';
import { GAP, RULER, toScreen, type Camera } from './camera.js';
import type { Box } from './geometry.js';

// In px, from the outer edge of a ruler.
const BUBBLE = { at: 14, radius: 11 };
const DIMENSION = { line: 38, figure: 31 };
/** In px: the room that a digit of a dimension takes. */
const DIGIT = 7;

interface Props {
  readonly grid: Grid;
  readonly extent: Box;
  readonly camera: Camera;
}

/** Where the rulers begin: beside the building, or else at the edge of the view. */
function originOf({ extent: [least, most], camera }: Props): Vec2 {
  const [left, top] = toScreen(camera, [least[0], most[1]]);
  return [Math.max(left - GAP - RULER, 0), Math.max(top - GAP - RULER, 0)];
}

export function GridLines(props: Props): JSX.Element {
  const { grid, extent, camera } = props;
  const [left, top] = originOf(props);
  const [right, bottom] = toScreen(camera, [extent[1][0], extent[0][1]]);
  const lines = [
    ...grid.x.map(({ at }) => `M${toScreen(camera, [at, 0])[0]} ${top + RULER}V${bottom}`),
    ...grid.y.map(({ at }) => `M${left + RULER} ${toScreen(camera, [0, at])[1]}H${right}`),
  ];
  return <path class="grid-lines" d={lines.join('')} />;
}

function Ruler({ axis, ...props }: Props & { axis: 0 | 1 }): JSX.Element {
  const edge = originOf(props)[axis === 0 ? 1 : 0];
  const pointAt = (along: number, inwards: number): Vec2 =>
    axis === 0 ? [along, edge + inwards] : [edge + inwards, along];
  const lines = (axis === 0 ? props.grid.x : props.grid.y).map((line) => ({
    ...line,
    along: toScreen(props.camera, [line.at, line.at])[axis],
  }));
  const bays = neighbours(lines).map(([from, to]) => ({
    words: figure(to.at - from.at, 0),
    room: Math.abs(to.along - from.along),
    middle: pointAt((from.along + to.along) / 2, DIMENSION.figure),
  }));
  const chain = `M${lines.map(({ along }) => pointAt(along, DIMENSION.line)).join('L')}`;
  const ticks = lines.map(({ along }) => `M${pointAt(along, BUBBLE.at)}L${pointAt(along, RULER)}`);
  return (
    <g class="ruler">
      <path d={chain + ticks.join('')} />
      {bays
        .filter(({ words, room }) => room > DIGIT * words.length)
        .map(({ words, middle }, i) => (
          <text key={i} class="bay" transform={`translate(${middle}) rotate(${-90 * axis})`}>
            {words}
          </text>
        ))}
      {lines.map(({ name, along }) => (
        <g key={name} transform={`translate(${pointAt(along, BUBBLE.at)})`}>
          <circle r={BUBBLE.radius} />
          <text>{name}</text>
        </g>
      ))}
    </g>
  );
}

export function Rulers(props: Props & { size: Vec2 }): JSX.Element {
  const [left, top] = originOf(props);
  const [width, height] = props.size;
  return (
    <>
      <path class="ground" d={`M0 0H${width}V${top + RULER}H${left + RULER}V${height}H0z`} />
      <Ruler {...props} axis={0} />
      <Ruler {...props} axis={1} />
      <rect class="ground" width={left + RULER - BUBBLE.at} height={top + RULER - BUBBLE.at} />
    </>
  );
}
