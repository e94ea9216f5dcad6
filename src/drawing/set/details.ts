// The members that are drawn one by one: beams, stairs, and those with no place.
import { first, inWords, largest, unique, type NonEmpty } from '../../common/lists.js';
import { memberTitle } from '../../model/member.js';
import type { View } from '../../model/view.js';
import type { ScheduledMember } from '../../schedule/schedule.js';
import { boxOfSize } from '../boxes.js';
import { group, LINE_PITCH, SMALL, textAt } from '../lettering.js';
import { cellsOf, fitsIn, paginate, type Layout } from '../packing.js';
import type { Scene } from '../scene.js';
import { barList } from '../sheet/bar-list.js';
import { inLine } from '../sheet/panel-layouts.js';
import { descriptionOf } from '../sheet/panels.js';
import { sketcher } from '../sketch/sketcher.js';
import { isChair, runsAlong } from '../view/bar-kinds.js';
import { stampOf } from '../view/wording.js';
import { wrap } from '../wrapping.js';
import { marksIn } from './bar-lines.js';
import { FOUNDATIONS, kindName, kindsName } from './kinds.js';
import { alikeMembers } from './likeness.js';
import { drawViews } from './member-views.js';
import { enlargeable, isLow, type Block, type Office } from './office.js';
import { stairViews } from './stairs.js';

// In mm on paper.
const GAP = 1;
const NARROWEST = 110;
const MARGIN = 2;
/** What a table of bars leaves for its heading. */
const HEADING_LINES = 5;

type Alike = NonEmpty<ScheduledMember>;

/** "B1 (Roof), 2 nos.: A1 to A4; C1 to C4". */
function nameLine(member: ScheduledMember): string {
  const count = member.count > 1 ? `, ${member.count} nos.` : '';
  const places = member.places?.map(({ at }) => at).join('; ');
  const entries = member.entries?.[1] ? `, of ${inWords(member.entries)}` : '';
  const name = `${kindName(member.type).toUpperCase()} ${memberTitle(member)}${entries}${count}`;
  return places ? `${name}: ${places}` : name;
}

/** What is said of a member that another one's drawing stands for. */
function sameAs(other: ScheduledMember): string {
  const marks = marksIn(other).map(({ text }) => text);
  const sentence = `Also for ${nameLine(other)}`;
  return marks.length ? `${sentence}, whose marks are in turn ${marks.join(', ')}` : sentence;
}

function drawHeading({ measure }: Office, [member, ...others]: Alike, width: number): Scene {
  const stamp = stampOf(member);
  const paragraphs = [
    { text: nameLine(member), bold: true },
    { text: descriptionOf(member), bold: false },
    ...(stamp ? [{ text: stamp, bold: true }] : []),
    ...others.map((other) => ({ text: sameAs(other), bold: false })),
  ];
  const lines = paragraphs.flatMap(({ text, bold }) =>
    wrap(text, width - 2 * MARGIN, SMALL, measure, bold).map((each) => ({ text: each, bold })),
  );
  const texts = lines.map(({ text, bold }, i) =>
    textAt(text, [MARGIN, LINE_PITCH * (i + 0.5)], { bold }),
  );
  return { width, height: LINE_PITCH * lines.length, items: [group('heading', texts)] };
}

function underHeading(heading: Scene, layout: Layout<Scene>): Scene {
  const views = cellsOf(layout, boxOfSize(layout), GAP).map(({ block, cell }) => {
    const x = (cell.left + cell.right - block.width) / 2;
    return group('block', block.items, [x, heading.height + cell.top]);
  });
  const height = heading.height + layout.height;
  return { width: heading.width, height, items: [...heading.items, ...views] };
}

/** Some members' scenes under their heading, as one block or as many as a sheet's size asks. */
export function headedBlocks(
  office: Office,
  subject: string,
  alike: Alike,
  families: readonly Scene[][],
): Block[] {
  const scenes = families.flat();
  const aboveGround = alike.filter(({ type }) => !FOUNDATIONS.includes(type));
  const levels = unique(aboveGround.flatMap(({ places = [] }) => places.map(({ level }) => level)));
  const blockOf = (shapes: Scene[]): Block => ({ subject, levels, members: alike, shapes });
  // On a low sheet a heading runs right across, to take the fewest lines.
  const least =
    isLow(office) && alike.length > 1 && first(alike).places ? office.room.width : NARROWEST;
  const heading = drawHeading(
    office,
    alike,
    largest(scenes, ({ width }) => width, least),
  );
  const room = { width: office.room.width, height: office.room.height - heading.height };
  if (scenes.length === 0 || !scenes.every((scene) => fitsIn(scene, room)))
    return [heading, ...scenes].map((scene) => blockOf([scene]));

  const headed = (layout: Layout<Scene>): Scene =>
    underHeading(drawHeading(office, alike, Math.max(layout.width, heading.width)), layout);
  const pages = paginate(
    families.flatMap((family) => inLine(family, room)),
    room,
    GAP,
  );
  return pages.map((layouts) => blockOf(layouts.map(headed)));
}

/** The bending list has each bar's shape, so they are not drawn again under an elevation. */
function withoutShapes(view: View): View {
  return { ...view, pulledOut: false };
}

/** The tall legs of a foundation's mesh seem otherwise to stick out of it. */
function withLegsExplained({ type }: ScheduledMember, view: View): View {
  const isPlan = FOUNDATIONS.includes(type) && view.typical && view.up === 1;
  const laidFlat = view.bars.filter((set) => !isChair(set) && !view.inFull?.includes(set));
  if (!isPlan || !laidFlat.some((set) => runsAlong(set, 2))) return view;
  return { ...view, notes: [...(view.notes ?? []), { text: 'Upright legs are drawn laid flat.' }] };
}

/** More sets than this, in the two faces of a foundation, cannot be told apart on one plan. */
const FEW_SETS = 6;

function faceByFace({ type }: ScheduledMember, view: View): View[] {
  const { top = [], bars, name, title } = view;
  const bottom = bars.filter((set) => !top.includes(set));
  const isCrowded = bars.length > FEW_SETS && top.length > 0 && bottom.length > 0;
  if (!FOUNDATIONS.includes(type) || !isCrowded) return [view];
  return [
    { ...view, title: `${title}, bottom steel`, bars: bottom, top: [] },
    { ...view, name: `${name}-top`, title: `${title}, top steel`, bars: top },
  ];
}

/** Loose bars have no views, and are listed. */
function scenesOf(office: Office, member: ScheduledMember): Scene[][] {
  const own = member.type === 'stair' ? stairViews(office, member) : member.views();
  const views = own
    .flatMap((view) => faceByFace(member, view))
    .map((view) => withLegsExplained(member, view));
  if (views.length > 0) return drawViews(office, member, views.map(withoutShapes));
  const { measure, room, schedule } = office;
  const { units } = schedule.settings;
  const list = barList(member, sketcher(units.length, measure), units, measure);
  return list(room.height - HEADING_LINES * LINE_PITCH).map((table) => [table]);
}

function subjectOf({ type }: ScheduledMember): string {
  return kindsName(type).toUpperCase();
}

export function detailBlocks(office: Office, members: readonly ScheduledMember[]): Block[] {
  return alikeMembers(members).flatMap((alike) => {
    const member = first(alike);
    const headed = (scenes: Scene[][]): Block[] =>
      headedBlocks(office, subjectOf(member), alike, scenes);
    const blocks = headed(scenesOf(office, member));
    if (member.type !== 'stair') return blocks;
    const views = stairViews(office, member);
    return enlargeable(blocks, () => headed(drawViews(office, member, views, () => [25])));
  });
}
