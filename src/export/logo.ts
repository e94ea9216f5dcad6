// The writers take PNG and JPEG pictures, so a logo in SVG is turned into a PNG.
import type { Item, Scene } from '../drawing/scene.js';
import type { Image } from '../model/image.js';
import type { Assets } from './writer.js';

/** Along its longer side. A logo 45 mm wide then has over 600 to the inch. */
const PIXELS = 1200;

function withImage(items: readonly Item[], image: Image | undefined): Item[] {
  return items.map((item) => {
    if (item.kind !== 'group') return item;
    const picture = item.picture && image && { ...item.picture, image };
    return { ...item, picture, items: withImage(item.items, image) };
  });
}

/** Some sheets with their logo as a PNG or a JPEG; or without it, and a note that says why. */
export async function withPrintableLogo(
  sheets: readonly Scene[],
  logo: Image | undefined,
  assets: Assets,
): Promise<{ sheets: readonly Scene[]; notes: string[] }> {
  if (logo?.type !== 'image/svg+xml') return { sheets, notes: [] };
  const { pngOfSvg } = await import('./rasteriser.js');
  const bytes = await pngOfSvg(logo.bytes, Math.ceil(PIXELS * Math.min(logo.aspect, 1)), assets);
  const image: Image | undefined = bytes && { ...logo, type: 'image/png', bytes };
  return {
    sheets: sheets.map((sheet) => ({ ...sheet, items: withImage(sheet.items, image) })),
    notes: image ? [] : ['The logo is not a sound SVG file, and is left out. Save it as PNG.'],
  };
}
