// The members' names and the marks of clashes, which are drawn flat over the bars.
import { itemAt } from '../../../common/lists.js';
import { clamp } from '../../../common/numbers.js';
import { gapBetween } from '../../../common/plan.js';
import type { Vec2 } from '../../../common/vectors.js';
import { apart, type Bounds } from '../../../rebar/bounds.js';
import { colouring, showsMember, type Look } from '../look.js';
import type { Solid } from '../model.js';
import type { Screen } from '../picking.js';

type Pen = CanvasRenderingContext2D;

/** In pixels. */
const TAG = { height: 19, margin: 5 };
const RING = 11;
const FONT = '600 12px system-ui, sans-serif';
const INK = '#17232f';
const CLASH = '#d21f14';
/** In heights of a tag: where a joint's tag is tried, since each of its members must be named. */
const SHIFTS = [0, 1.1, -1.1, 2.2, -2.2];

function tagBox([x, y]: Vec2, width: number): Bounds {
  const half = TAG.height / 2;
  return { x0: x - width / 2, x1: x + width / 2, y0: y - half, y1: y + half, z0: 0, z1: 1 };
}

function drawTag(pen: Pen, { x0, x1, y0, y1 }: Bounds, name: string, colour: string): void {
  pen.beginPath();
  pen.roundRect(x0, y0, x1 - x0, y1 - y0, 4);
  Object.assign(pen, { fillStyle: '#ffffffe6', strokeStyle: colour, lineWidth: 1.5 });
  pen.fill();
  pen.stroke();
  pen.fillStyle = INK;
  pen.fillText(name, (x0 + x1) / 2, (y0 + y1) / 2 + 0.5);
}

/** On a floor, a name that has no room waits until the view is closer. */
function drawNames(pen: Pen, solid: Solid, look: Look, screen: Screen): void {
  const { clientWidth, clientHeight } = pen.canvas;
  const colourOf = colouring(solid, 'member');
  const shifts = solid.window ? SHIFTS : [0];
  const taken: Bounds[] = [];
  Object.assign(pen, { font: FONT, textAlign: 'center', textBaseline: 'middle' });
  for (const { member, label } of solid.cages) {
    if (!label || !showsMember(solid, look, member)) continue;
    const [x, y] = screen.show(label);
    if (x !== clamp(x, 0, clientWidth) || y !== clamp(y, 0, clientHeight)) continue;
    const { id } = itemAt(solid.members, member);
    const width = pen.measureText(id).width + 2 * TAG.margin;
    const across = clamp(x, width / 2, clientWidth - width / 2);
    const box = shifts
      .map((shift) => tagBox([across, y + shift * TAG.height], width))
      .find((tried) => taken.every((other) => apart(tried, other, 0)));
    if (!box) continue;
    taken.push(box);
    drawTag(pen, box, id, look.colourBy === 'member' ? colourOf({ member, row: 0 }) : '#aab5c1');
  }
}

/** A ring with a white edge, so that it shows on any bar. */
function drawRing(pen: Pen, [x, y]: Vec2): void {
  pen.beginPath();
  pen.arc(x, y, RING, 0, 2 * Math.PI);
  Object.assign(pen, { strokeStyle: 'white', lineWidth: 5 }).stroke();
  Object.assign(pen, { strokeStyle: CLASH, lineWidth: 2.5 }).stroke();
}

function drawClashes(pen: Pen, { clashes }: Solid, screen: Screen): void {
  const ringed: Vec2[] = [];
  for (const { at } of clashes) {
    const [x, y] = screen.show(at);
    if (ringed.every((other) => gapBetween(other, [x, y]) > RING)) ringed.push([x, y]);
  }
  for (const centre of ringed) drawRing(pen, centre);
}

/** The pen draws in the page's pixels. */
export function letter(pen: Pen, solid: Solid, look: Look, screen: Screen): void {
  drawNames(pen, solid, look, screen);
  drawClashes(pen, solid, screen);
}

/** Under a picture, which must say for itself what it is of. */
export function drawCaption(pen: Pen, words: string, [x, y]: Vec2, width: number): void {
  Object.assign(pen, { font: FONT, textAlign: 'left', textBaseline: 'middle', fillStyle: INK });
  pen.fillText(words, x, y, width);
}
