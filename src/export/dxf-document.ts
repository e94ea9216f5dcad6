import { Colors, DxfWriter, Units } from '@tarikjabiri/dxf';
import { OVERSHOOT, TICK } from '../drawing/view/dimensions.js';
import { SMALL } from '../drawing/lettering.js';
import { CAP_HEIGHT, PENS } from '../drawing/scene.js';

const GREY = 8;

/** Line weights are in hundredths of a mm. */
const LAYERS = {
  CONCRETE: { colour: Colors.White, weight: 25 },
  SUPPORTS: { colour: GREY, weight: 25 },
  HATCHING: { colour: GREY, weight: 13 },
  BARS: { colour: Colors.Red, weight: 50 },
  LINKS: { colour: Colors.Green, weight: 30 },
  MARKERS: { colour: Colors.Magenta, weight: 25 },
  CALLOUTS: { colour: Colors.White, weight: 13 },
  DIMENSIONS: { colour: Colors.Cyan, weight: 13 },
  'PULLED-OUT': { colour: Colors.Red, weight: 50 },
  GRID: { colour: GREY, weight: 13 },
  RANGES: { colour: Colors.Cyan, weight: 13 },
  'MATCH-LINES': { colour: Colors.Magenta, weight: 50 },
  TITLES: { colour: Colors.White, weight: 25 },
  SCHEDULE: { colour: Colors.White, weight: 13 },
  VIEWPORTS: { colour: GREY, weight: 13 },
};

export type Layer = keyof typeof LAYERS;

/** It is not plotted, so that the sheets show no frames round their views. */
export const VIEWPORT_LAYER: Layer = 'VIEWPORTS';

export function isLayer(name: string): name is Layer {
  return name in LAYERS;
}

export function lineTypeName(pen: string): string {
  return pen.toUpperCase();
}

export function dimensionStyleName(scale: number): string {
  return `SCALE-${scale}`;
}

function addLineTypes(dxf: DxfWriter): void {
  for (const [name, pen] of Object.entries(PENS)) {
    if (!('dash' in pen)) continue;
    // The gaps between dashes are negative.
    const pattern = pen.dash.map((length, i) => (i % 2 ? -length : length));
    dxf.addLType(lineTypeName(name), name, pattern);
  }
}

function addDimensionStyle(dxf: DxfWriter, scale: number): void {
  Object.assign(dxf.addDimStyle(dimensionStyleName(scale)), {
    DIMSCALE: scale,
    DIMTXT: SMALL * CAP_HEIGHT,
    DIMTSZ: TICK,
    DIMEXO: 1,
    DIMEXE: OVERSHOOT,
    DIMGAP: 1,
    DIMTAD: 1,
    DIMTIH: 0,
    DIMTOH: 0,
    DIMDEC: 0,
    DIMTXSTY: dxf.document.styleStandard.handle,
  });
}

/** An empty drawing in mm, with its line types and layers, and a dimension style for each scale. */
export function newDxf(scales: readonly number[]): DxfWriter {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  dxf.setVariable('$MEASUREMENT', { 70: 1 });
  // Each line's dashes are sized for its own view already.
  dxf.setVariable('$PSLTSCALE', { 70: 0 });
  // The text is UTF-8, as this version's always is; but with no code page some readers guess.
  dxf.setVariable('$DWGCODEPAGE', { 3: 'ANSI_1252' });
  // Arial is in every CAD program, and is about as wide as the font that labels are placed with.
  dxf.document.styleStandard.fontFileName = 'arial.ttf';
  addLineTypes(dxf);
  for (const [name, { colour }] of Object.entries(LAYERS)) dxf.addLayer(name, colour, 'Continuous');
  for (const scale of scales) addDimensionStyle(dxf, scale);
  return dxf;
}

/** Captures a layer's record up to its line weight, which is group 370; and its name. */
const LAYER_WEIGHT = /(AcDbLayerTableRecord\n2\n([A-Z-]+)\n(?:[1-9]\d*\n.*\n)*?)370\n.*/g;

function plotTags(name: Layer): string {
  const weight = `370\n${LAYERS[name].weight}`;
  return name === VIEWPORT_LAYER ? `290\n0\n${weight}` : weight;
}

/** The library does not say how layers are plotted, so that is added to its records of them. */
function withLineWeights(text: string): string {
  const start = text.indexOf('\nTABLES\n');
  const end = text.indexOf('\nBLOCKS\n');
  const tables = text
    .slice(start, end)
    .replace(LAYER_WEIGHT, (_, record: string, name: Layer) => record + plotTags(name));
  return text.slice(0, start) + tables + text.slice(end);
}

export function dxfText(dxf: DxfWriter): string {
  return `${withLineWeights(dxf.stringify())}\n`;
}
