// The picture in a cell of the column schedule.
import { leftOf, step } from '../../common/plan.js';
import type { Vec2 } from '../../common/vectors.js';
import { boxAround } from '../boxes.js';
import type { Measure, Scene } from '../scene.js';
import { drawBars } from '../view/bars.js';
import { sceneOf } from '../view/index.js';
import { drawOutlines } from '../view/outlines.js';
import { sightingsOf } from '../view/sightings.js';
import { marksOf, type Mark } from '../view/wording.js';
import type { Standing } from './office.js';
import { Canvas } from './plan/canvas.js';

export const SECTION_SCALE = 20;
/** The radius of a bar, in mm on paper, that stands out from the tie round it. */
const LEAST_DOT = 0.6;

/** "03", of R-C1-03. */
function endOf({ text }: Mark): string {
  return text.slice(text.lastIndexOf('-') + 1);
}

function turned(direction: Vec2, [x, y]: Vec2): Vec2 {
  return step(step([0, 0], direction, x), leftOf(direction), y);
}

/** A lift's section through its ties, turned as it stands. Bars of its later marks are tagged. */
export function drawColumnSection({ member, pose }: Standing, measure: Measure): Scene | undefined {
  const view = member.views().find(({ cut, up }) => cut !== undefined && up === 1);
  if (!view) return undefined;
  const inPlan = (point: Vec2): Vec2 => turned(pose.direction, point);
  // The page's y runs against the plan's.
  const onPage = (point: Vec2): Vec2 => turned([pose.direction[0], -pose.direction[1]], point);

  const canvas = new Canvas(SECTION_SCALE, boxAround([0, 0], Infinity), measure);
  const concrete = view.outlines.map((each) => ({ ...each, points: each.points.map(inPlan) }));
  const outlines = drawOutlines(canvas.board, concrete, SECTION_SCALE, false);
  const drawn = sightingsOf(view).map((sighting) => drawBars(sighting, view, SECTION_SCALE));
  const links = drawn.flatMap(({ lines }) => lines);
  canvas.add('links', ...links.map((link) => ({ ...link, points: link.points.map(onPage) })));

  const marks = marksOf(member.rows);
  const [firstMark] = marks.values();
  for (const { set, dots } of drawn) {
    const mark = marks.get(set);
    for (const dot of dots) {
      const centre = onPage(dot.centre);
      canvas.add('bars', { kind: 'dot', centre, radius: Math.max(dot.radius, LEAST_DOT) });
      if (mark && mark !== firstMark) canvas.pointAt([endOf(mark)], [centre]);
    }
  }
  return sceneOf(canvas.board, 'column-section', [...outlines, ...canvas.groups()], SECTION_SCALE);
}
