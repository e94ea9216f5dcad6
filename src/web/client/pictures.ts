// A view as a file that stands alone, for pasting into a drawing or a letter.
import { part } from './parts.js';

/** What the page's style gives a drawing, and a file must say for itself. */
const PAINT = [
  'display',
  'opacity',
  'fill',
  'fill-opacity',
  'fill-rule',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'vector-effect',
  'paint-order',
  'font-family',
  'font-size',
  'font-weight',
  'text-anchor',
  'dominant-baseline',
];

/** 300 to the inch, against the screen's 96. */
const SHARPNESS = 300 / 96;
/** A phone refuses a larger canvas. */
const LONGEST_SIDE = 4000;
const FONTS = { regular: 400, bold: 700 } as const;

function everyElement(svg: SVGSVGElement): Element[] {
  return [svg, ...svg.querySelectorAll('*')];
}

/** A drawing on the page, as it now looks. */
export function svgOf(shown: SVGSVGElement): string {
  const copy = shown.cloneNode(true) as SVGSVGElement;
  const copies = everyElement(copy);
  for (const [i, element] of everyElement(shown).entries()) {
    const style = getComputedStyle(element);
    for (const name of PAINT) copies[i]?.setAttribute(name, style.getPropertyValue(name));
  }
  const { width, height } = shown.getBoundingClientRect();
  copy.setAttribute('width', String(Math.round(width)));
  copy.setAttribute('height', String(Math.round(height)));
  return new XMLSerializer().serializeToString(copy);
}

export function dataAddress(content: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(content);
  });
}

async function fontFace(name: keyof typeof FONTS): Promise<string> {
  const address = await dataAddress(new Blob([await part(name)]));
  return `@font-face{font-family:"DejaVu Sans Condensed";font-weight:${FONTS[name]};src:url(${address})}`;
}

/** A picture cannot reach the page's fonts, and its labels were placed with their widths. */
async function withFonts(svg: string): Promise<string> {
  const faces = await Promise.all([fontFace('regular'), fontFace('bold')]);
  return svg.replace(/<\/svg>\s*$/, `<style>${faces.join('')}</style></svg>`);
}

/** On white, and sharp enough to print. */
export async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = await dataAddress(new Blob([await withFonts(svg)], { type: 'image/svg+xml' }));
  await image.decode();
  const scale = Math.min(SHARPNESS, LONGEST_SIDE / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('This browser cannot make a picture. Save the SVG instead.');
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

/** The clipboard is given promises, as it must be asked while the tap is still fresh. */
async function copied(kinds: Record<string, Promise<Blob>>): Promise<boolean> {
  try {
    await navigator.clipboard.write([new ClipboardItem(kinds)]);
    return true;
  } catch {
    return false;
  }
}

/** Says whether the browser allowed it. */
export function copyPicture(png: Promise<Blob>): Promise<boolean> {
  return copied({ 'image/png': png });
}

/** As text too, which is how most drawing programs take it. Says whether the browser allowed it. */
export function copySvg(svg: Promise<string>): Promise<boolean> {
  const takesSvg = globalThis.ClipboardItem?.supports?.('image/svg+xml');
  const types = takesSvg ? ['text/plain', 'image/svg+xml'] : ['text/plain'];
  const kinds = types.map((type) => [type, svg.then((text) => new Blob([text], { type }))]);
  return copied(Object.fromEntries(kinds));
}
