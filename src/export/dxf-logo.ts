// A DXF holds only the path of a picture, which is lost when the drawing is sent on. So the logo is
// traced into a block.
import { point2d, point3d, TrueColor, type DxfBlock, type DxfWriter } from '@tarikjabiri/dxf';
import { groupsIn } from '../drawing/groups.js';
import { plus } from '../drawing/plane.js';
import type { Picture, Scene } from '../drawing/scene.js';
import type { Layer } from './dxf-document.js';

import { short } from './path-data.js';
import { traced, type Patch } from './tracing.js';
import type { Assets } from './writer.js';

const BLOCK = 'LOGO';
const LAYER: Layer = 'TITLES';
/** In mm on paper: finer than the thinnest pen. */
const PIXEL = 0.08;
/** Patches that only met would show hairlines between them on a screen. */
const OVERLAP = 0.04;

/** As a polyline that is as wide as the patch is high. The block's origin is its top left. */
function drawPatch(block: DxfBlock, { ink, left, right, top, bottom }: Patch): void {
  const y = short((-PIXEL * (top + bottom)) / 2);
  block.addLWPolyline(
    [left, right].map((x) => ({ point: point2d(short(PIXEL * x), y) })),
    {
      constantWidth: short(PIXEL * (bottom - top) + OVERLAP),
      trueColor: String(TrueColor.fromRGB(...ink)),
    },
  );
}

async function patchesOf({ image, width, height }: Picture, assets: Assets): Promise<Patch[]> {
  const { pixelsOf } = await import('./rasteriser.js');
  const size = { width: Math.ceil(width / PIXEL), height: Math.ceil(height / PIXEL) };
  return traced(await pixelsOf(image, size, assets));
}

/** Puts the logo of each sheet on its layout's paper. It gives a note if that cannot be done. */
export async function addLogo(
  dxf: DxfWriter,
  layouts: readonly (readonly [Scene, DxfBlock])[],
  assets: Assets,
): Promise<string[]> {
  const places = layouts.flatMap(([sheet, paper]) =>
    groupsIn(sheet.items, ({ picture }) => picture !== undefined).flatMap(({ group, origin }) => {
      const [x, y] = plus(origin, group.shift ?? [0, 0]);
      const corner = point3d(short(x), short(sheet.height - y));
      return group.picture ? { paper, corner, picture: group.picture } : [];
    }),
  );
  const model = places[0]?.picture;
  if (!model) return [];
  const patches = await patchesOf(model, assets);
  if (patches.length === 0)
    return ['The logo shows nothing on white paper, and is left out of the DXF.'];
  const block = dxf.addBlock(BLOCK);
  for (const patch of patches) drawPatch(block, patch);
  for (const { paper, corner, picture } of places) {
    const scale = picture.width / model.width;
    const scaleFactor = point3d(scale, scale, 1);
    paper.addInsert(BLOCK, corner, { layerName: LAYER, scaleFactor });
  }
  return [];
}
