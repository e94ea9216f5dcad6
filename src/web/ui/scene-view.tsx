import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { groupBy, type NonEmpty } from '../../common/lists.js';
import {
  PENS,
  type Item,
  type Line,
  type Picture,
  type Scene,
  type Text,
} from '../../drawing/scene.js';
import { pathData } from '../../export/path-data.js';

function fillColour(grey: number | undefined): string {
  if (grey === undefined) return 'none';
  return grey === 0 ? 'currentColor' : `hsl(0 0% ${grey * 100}%)`;
}

/** Lines that have one pen and one fill, as a single path. */
function drawLines(lines: NonEmpty<Line>): JSX.Element {
  const [sample] = lines;
  const pen = PENS[sample.pen];
  return (
    <path
      d={lines.map(pathData).join(' ')}
      fill={fillColour(sample.fill)}
      stroke="currentColor"
      stroke-width={pen.width}
      stroke-dasharray={'dash' in pen ? pen.dash.join(' ') : undefined}
    />
  );
}

function drawText({ at: [x, y], size, anchor, bold, angle, text }: Text): JSX.Element {
  return (
    <text
      x={x}
      y={y}
      font-size={size}
      text-anchor={anchor}
      font-weight={bold ? 700 : 400}
      transform={angle ? `rotate(${-angle} ${x} ${y})` : undefined}
    >
      {text}
    </text>
  );
}

function drawPicture({ image, width, height }: Picture): JSX.Element {
  const base64 = btoa(Array.from(image.bytes, (byte) => String.fromCharCode(byte)).join(''));
  return <image href={`data:${image.type};base64,${base64}`} width={width} height={height} />;
}

function drawItem(item: Exclude<Item, Line>): JSX.Element {
  if (item.kind === 'text') return drawText(item);
  if (item.kind === 'dot')
    return <circle cx={item.centre[0]} cy={item.centre[1]} r={item.radius} />;
  return (
    <g class={`of-${item.name}`} transform={item.shift && `translate(${item.shift.join(' ')})`}>
      {item.picture && drawPicture(item.picture)}
      {drawItems(item.items)}
    </g>
  );
}

/** Lines of one pen are joined, to keep the page's tree small. Shaded ones go under the rest. */
function drawItems(items: readonly Item[]): JSX.Element[] {
  const lines = items.filter((item) => item.kind === 'line');
  const shaded = lines.filter(({ fill }) => fill);
  const unshaded = lines.filter(({ fill }) => !fill);
  const alike = groupBy(unshaded, ({ pen, fill }) => `${pen} ${fill}`);
  return [
    ...shaded.map((line) => drawLines([line])),
    ...[...alike.values()].map(drawLines),
    ...items.filter((item) => item.kind !== 'line').map(drawItem),
  ];
}

interface Props {
  readonly scene: Scene;
  readonly label: string;
  readonly children?: JSX.Element;
}

/** A scene, sized by the style's --mm: the screen's length for a mm of paper. */
export function SceneView({ scene, label, children }: Props): JSX.Element {
  const ink = useMemo(() => <g>{drawItems(scene.items)}</g>, [scene]);
  const { width, height } = scene;
  return (
    <svg
      class="scene"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${width} ${height}`}
      style={{ '--width': width, '--height': height }}
    >
      {ink}
      {children}
    </svg>
  );
}
