import { counted, first, groupBy, itemAt, zip } from '../common/lists.js';
import { figurePictures, fittedViews, memberPicture, type Page } from '../drawing/pictures.js';
import type { Scene } from '../drawing/scene.js';
import { shapeScene } from '../drawing/sheet/bar-list.js';
import { drawingsOf, type MemberDrawing } from '../drawing/sheet/index.js';
import { stampOf } from '../drawing/view/wording.js';
import { memberTitle, type MemberName } from '../model/member.js';
import { limitationsOf } from '../schedule/limitations.js';
import { slugs } from '../schedule/marks.js';
import type { Row, Schedule, ScheduledMember } from '../schedule/schedule.js';
import { textMeasure } from './measure.js';
import { sceneToSvg } from './scene-svg.js';
import { indexHtml, type Card, type Link } from './svg-index.js';
import type { OutputFile, Writer } from './writer.js';

const FOLDER = 'svg';

interface Picture extends Link {
  readonly scene: Scene;
}

/** A card of the index, with every picture that it leads to. */
interface Entry {
  readonly card: Card;
  readonly pictures: readonly Picture[];
}

/** Marks that the user chose need not be unique in the project, so they follow the member's. */
function shapeName({ slug, type, count }: ScheduledMember, row: Row): MemberName {
  return { id: first(row.sets).mark ? `${slug}-${row.mark}` : row.mark, type, count };
}

function shapePictures(
  drawings: readonly MemberDrawing[],
  { units, measure }: Page,
): Map<MemberDrawing, Picture[]> {
  const bars = drawings.flatMap((drawing) => drawing.member.rows.map((row) => ({ drawing, row })));
  const names = slugs(bars.map(({ drawing, row }) => shapeName(drawing.member, row)));
  const pictures = zip(bars, names).map(([{ drawing, row }, name]) => ({
    drawing,
    name: `shapes/${name}.svg`,
    title: row.mark,
    scene: shapeScene(drawing, row, units, measure),
  }));
  return groupBy(pictures, ({ drawing }) => drawing);
}

function memberEntry(drawing: MemberDrawing, shapes: readonly Picture[], page: Page): Entry {
  const { member } = drawing;
  const fitted = fittedViews(drawing, page);
  const views = fitted.map(({ name, title, scene }) => ({
    name: `${member.slug}-${name}.svg`,
    title,
    scene,
  }));
  const name = `${member.slug}-with-table.svg`;
  const whole = { name, title: memberTitle(member), scene: memberPicture(drawing, fitted, page) };
  const card = {
    name,
    title: `${member.type.toUpperCase()} ${member.id}`,
    floor: member.group,
    note: member.description,
    stamp: stampOf(member),
    lists: [views, shapes],
  };
  return { card, pictures: [...views, whole, ...shapes] };
}

function figureEntries(schedule: Schedule, page: Page): Entry[] {
  const figures = figurePictures(schedule, page);
  const names = slugs(
    figures.map(({ title }) => ({ id: title.toLowerCase(), type: 'figure', count: 1 })),
  );
  return figures.map(({ title, level, scene }, i) => {
    const name = `building-${itemAt(names, i)}.svg`;
    return { card: { name, title, floor: level }, pictures: [{ name, title, scene }] };
  });
}

function tooWideRemarks(pictures: readonly Picture[], { width }: Page): string[] {
  const wide = pictures.filter(({ scene }) => scene.width > width);
  if (wide.length === 0) return [];
  const which = wide.length > 1 ? `, such as ${first(wide).name}` : `: ${first(wide).name}`;
  return [
    `Lettering never shrinks, so ${counted(wide.length, 'SVG')} could not be drawn within ${width} mm${which}.`,
  ];
}

/** Each view, each member whole, each bar's shape, a set's plans and schedules, and an index. */
export const writeSvg: Writer = async (schedule, { assets }) => {
  const { units, sheets } = schedule.settings;
  const page = { width: sheets.svgWidth, units, measure: textMeasure(assets) };
  const drawings = drawingsOf(schedule, page.measure);
  const shapes = shapePictures(drawings, page);
  const entries = [
    ...figureEntries(schedule, page),
    ...drawings.map((drawing) => memberEntry(drawing, shapes.get(drawing) ?? [], page)),
  ];
  const pictures = entries.flatMap((entry) => entry.pictures);
  const files = pictures.map(({ name, title, scene }): OutputFile => ({
    name: `${FOLDER}/${name}`,
    content: sceneToSvg(scene, title, limitationsOf(schedule).join(' ')),
  }));
  const index = indexHtml(
    schedule,
    entries.map(({ card }) => card),
  );
  return [
    ...files,
    { name: `${FOLDER}/index.html`, content: index, remarks: tooWideRemarks(pictures, page) },
  ];
};
