import { initWasm, Resvg, type ResvgRenderOptions } from '@resvg/resvg-wasm';
import type { Font } from 'fontkit';
import { indices } from '../common/lists.js';
import { remembered } from '../common/memory.js';
import type { Size } from '../drawing/boxes.js';
import {
  PENS,
  type Item,
  type Line,
  type Measure,
  type Scene,
  type Text,
} from '../drawing/scene.js';
import type { Image } from '../model/image.js';
import { codePointOf, fontWeight, openFont } from './fonts.js';
import { textMeasure, widthBeforeAnchor } from './measure.js';
import { pathData } from './path-data.js';
import type { Colour, Pixels } from './tracing.js';
import type { Assets, FontWeight } from './writer.js';

/** A font, with the outline of each letter that has been drawn in it so far. */
interface Face {
  readonly font: Font;
  readonly outlines: Map<string, string>;
}

interface Lettering extends Record<FontWeight, Face> {
  readonly measure: Measure;
}

function faceOf(assets: Assets, weight: FontWeight): Face {
  return { font: openFont(assets.font(weight)), outlines: new Map() };
}

function outlineOf({ font, outlines }: Face, letter: string): string {
  return remembered(outlines, letter, () =>
    font.glyphForCodePoint(codePointOf(letter)).path.toSVG(),
  );
}

/** As outlines: given text, the rasteriser would read the whole font again for each picture. */
function textMarkup(
  { text, at: [x, y], size, anchor, angle = 0, bold }: Text,
  lettering: Lettering,
): string {
  const face = lettering[fontWeight(bold)];
  const { unitsPerEm } = face.font;
  let along = -widthBeforeAnchor(lettering.measure(text, unitsPerEm, bold), anchor);
  let letters = '';
  for (const letter of text) {
    letters += `<path transform="translate(${along})" d="${outlineOf(face, letter)}"/>`;
    along += lettering.measure(letter, unitsPerEm, bold);
  }
  const scale = size / unitsPerEm;
  const transform = `translate(${x} ${y}) rotate(${-angle}) scale(${scale} ${-scale})`;
  return `<g transform="${transform}">${letters}</g>`;
}

function lineMarkup(line: Line): string {
  const pen = PENS[line.pen];
  const dash = 'dash' in pen ? pen.dash.join(' ') : 'none';
  const fill = line.fill === undefined ? 'none' : `hsl(0,0%,${line.fill * 100}%)`;
  const stroke = `stroke="#000" stroke-width="${pen.width}" stroke-dasharray="${dash}"`;
  return `<path d="${pathData(line)}" fill="${fill}" ${stroke}/>`;
}

function itemMarkup(item: Item, lettering: Lettering): string {
  switch (item.kind) {
    case 'line':
      return lineMarkup(item);
    case 'dot':
      return `<circle cx="${item.centre[0]}" cy="${item.centre[1]}" r="${item.radius}"/>`;
    case 'text':
      return textMarkup(item, lettering);
    case 'group': {
      const shift = item.shift?.join(' ') ?? 0;
      return `<g transform="translate(${shift})">${markup(item.items, lettering)}</g>`;
    }
  }
}

function markup(items: readonly Item[], lettering: Lettering): string {
  return items.map((item) => itemMarkup(item, lettering)).join('');
}

function svgOf({ width, height, items }: Scene, pixelsPerMm: number, lettering: Lettering): string {
  const attributes = [
    'xmlns="http://www.w3.org/2000/svg"',
    `width="${Math.round(width * pixelsPerMm)}"`,
    `height="${Math.round(height * pixelsPerMm)}"`,
    `viewBox="0 0 ${width} ${height}"`,
    'stroke-linejoin="round"',
  ];
  return `<svg ${attributes.join(' ')}>${markup(items, lettering)}</svg>`;
}

/** Draws an SVG on white, and gives the bytes that `read` takes from it. */
function rendered(
  svg: string | Uint8Array,
  options: ResvgRenderOptions,
  read: (image: ReturnType<InstanceType<typeof Resvg>['render']>) => Uint8Array,
): Uint8Array {
  const renderer = new Resvg(svg, { background: '#fff', ...options });
  const image = renderer.render();
  const bytes = read(image);
  image.free();
  renderer.free();
  return bytes;
}

function pngOf(svg: string | Uint8Array, options: ResvgRenderOptions = {}): Uint8Array {
  return rendered(svg, options, (image) => image.asPng());
}

/** The module can be started only once. */
let started: Promise<void> | undefined;

function start(assets: Assets): Promise<void> {
  started ??= initWasm(assets.rasteriser() as Uint8Array<ArrayBuffer>);
  return started;
}

/** A user's own SVG, `width` pixels wide, with its words in our font. Undefined if it is faulty. */
export async function pngOfSvg(
  svg: Uint8Array,
  width: number,
  assets: Assets,
): Promise<Uint8Array | undefined> {
  await start(assets);
  const font = { fontBuffers: [assets.font('regular'), assets.font('bold')] };
  try {
    return pngOf(svg, { font, fitTo: { mode: 'width', value: width } });
  } catch {
    return undefined;
  }
}

function addressOf({ type, bytes }: Image): string {
  const letters = Array.from(bytes, (byte) => String.fromCharCode(byte));
  return `data:${type};base64,${btoa(letters.join(''))}`;
}

/** Red, green, blue and opacity. */
const BYTES_IN_A_PIXEL = 4;

/** A PNG or a JPEG on white, at a size in pixels. */
export async function pixelsOf(
  image: Image,
  { width, height }: Size,
  assets: Assets,
): Promise<Pixels> {
  await start(assets);
  const size = `width="${width}" height="${height}"`;
  const picture = `<image ${size} preserveAspectRatio="none" href="${addressOf(image)}"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${picture}</svg>`;
  const bytes = rendered(svg, {}, ({ pixels }) => pixels);
  const colourAt = (x: number, y: number): Colour => {
    const at = BYTES_IN_A_PIXEL * (y * width + x);
    const [red = 0, green = 0, blue = 0] = bytes.subarray(at, at + BYTES_IN_A_PIXEL);
    return [red, green, blue];
  };
  return indices(height).map((y) => indices(width).map((x) => colourAt(x, y)));
}

/** Gives a function that turns a scene into a PNG on white. */
export async function rasteriser(
  assets: Assets,
  pixelsPerMm: number,
): Promise<(scene: Scene) => Uint8Array> {
  await start(assets);
  const lettering: Lettering = {
    measure: textMeasure(assets),
    regular: faceOf(assets, 'regular'),
    bold: faceOf(assets, 'bold'),
  };
  return (scene) => pngOf(svgOf(scene, pixelsPerMm, lettering));
}
