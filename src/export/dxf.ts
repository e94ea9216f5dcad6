import { largest, unique, zip } from '../common/lists.js';
import type { Vec2 } from '../common/vectors.js';
import { centreOf } from '../drawing/boxes.js';
import { groupsIn, liftedOut } from '../drawing/groups.js';
import { plus } from '../drawing/plane.js';
import type { Group, Item, Measure, Scene } from '../drawing/scene.js';
import { drawingsOf, drawSheets, type MemberDrawing } from '../drawing/sheet/index.js';
import { drawHeading } from '../drawing/sheet/panels.js';
import { dxfText, newDxf } from './dxf-document.js';
import { layoutAdder, MOST_WINDOWS, type Window } from './dxf-layouts.js';
import { addLogo } from './dxf-logo.js';
import { withPrintableLogo } from './logo.js';
import { textMeasure } from './measure.js';
import { drawScene, type Insertion } from './scene-dxf.js';
import type { Writer } from './writer.js';

/** Lettering that belongs to no view is sized for plotting at 1 : this. */
const LETTERING_SCALE = 25;
/** In mm on paper. */
const GAP = 10;
const TEXT_WIDTH = 250;

/** A scene that goes into model space, at 1 : `scale`. */
type Piece = Omit<Insertion, 'at'>;
/** Pieces that stand side by side. */
type Strip = readonly Piece[];

/** A view of a sheet, and where its middle lies on the paper. */
interface SheetView extends Piece {
  readonly group: Group;
  readonly middle: Vec2;
}

function isView({ scale, items }: Group): boolean {
  return scale !== undefined && items.length > 0;
}

function viewsOn({ items }: Scene, measure: Measure): SheetView[] {
  const found = groupsIn(items, isView).slice(0, MOST_WINDOWS);
  return found.map(({ group, origin }) => {
    const { scene, box } = liftedOut(group, measure);
    return { group, scene, scale: group.scale ?? 1, middle: plus(origin, centreOf(box)) };
  });
}

/** A member's heading; and under it, those of its views that the sheets show, and its schedule. */
function memberStrips(
  { member, views, list }: MemberDrawing,
  shown: ReadonlyMap<Item, SheetView>,
  measure: Measure,
): Strip[] {
  const own = views.flatMap(({ scene }) => scene.items.flatMap((item) => shown.get(item) ?? []));
  const scale = own[0]?.scale ?? LETTERING_SCALE;
  const heading = { scene: drawHeading(member, TEXT_WIDTH, measure), scale };
  const barList = list(Infinity).map((scene) => ({ scene, scale }));
  return [[heading], [...own, ...barList]];
}

/** A strip for each sheet's views that are no one member's, such as plans; then the members. */
function stripsOf(
  sheets: readonly SheetView[][],
  drawings: readonly MemberDrawing[],
  measure: Measure,
): Strip[] {
  const shown = new Map<Item, SheetView>(sheets.flat().map((view) => [view.group, view]));
  const ofMembers = drawings.flatMap((drawing) => memberStrips(drawing, shown, measure));
  const taken = new Set(ofMembers.flat());
  return [...sheets.map((views) => views.filter((view) => !taken.has(view))), ...ofMembers];
}

/** Sets the strips one under another from the origin, and gives the top left of each piece. */
function layOut(strips: readonly Strip[]): Map<Piece, Vec2> {
  const places = new Map<Piece, Vec2>();
  let y = 0;
  for (const strip of strips) {
    let x = 0;
    for (const piece of strip) {
      places.set(piece, [x, y]);
      x += (piece.scene.width + GAP) * piece.scale;
    }
    y -= largest(strip, ({ scene, scale }) => (scene.height + GAP) * scale, 0);
  }
  return places;
}

function windowOn(sheet: Scene, { scene, scale, middle }: SheetView, at: Vec2): Window {
  const { width, height } = scene;
  const target = plus(at, [width / 2, -height / 2], scale);
  return { width, height, scale, target, centre: [middle[0], sheet.height - middle[1]] };
}

function without(items: readonly Item[], views: ReadonlySet<Item>): Item[] {
  return items
    .filter((item) => !views.has(item))
    .map((item) => (item.kind === 'group' ? { ...item, items: without(item.items, views) } : item));
}

/** Every view at full size in model space, and a layout for each sheet that looks in on them. */
export const writeDxf: Writer = async (schedule, { assets }) => {
  const measure = textMeasure(assets);
  const drawn = drawSheets(schedule, measure);
  const sheets = drawn.map((sheet) => ({ sheet, views: viewsOn(sheet, measure) }));
  const places = layOut(
    stripsOf(
      sheets.map(({ views }) => views),
      drawingsOf(schedule, measure),
      measure,
    ),
  );
  const dxf = newDxf(unique([1, ...[...places.keys()].map(({ scale }) => scale)]));
  for (const [{ scene, scale }, at] of places) drawScene(dxf, dxf.modelSpace, { scene, scale, at });

  const addLayout = layoutAdder(dxf);
  const papers = sheets.map(({ sheet, views }, i) => {
    const windows = views.map((view) => windowOn(sheet, view, places.get(view) ?? [0, 0]));
    const paper = addLayout(sheet.name ?? `Sheet ${i + 1}`, sheet, windows);
    const items = without(sheet.items, new Set(views.map(({ group }) => group)));
    drawScene(dxf, paper, { scene: { ...sheet, items }, scale: 1, at: [0, sheet.height] });
    return paper;
  });
  const printable = await withPrintableLogo(drawn, schedule.settings.sheets.logo, assets);
  const notes = [
    ...printable.notes,
    ...(await addLogo(dxf, zip(printable.sheets, papers), assets)),
  ];
  return [{ name: 'drawings.dxf', content: dxfText(dxf), notes }];
};
