import { maxBy, nonEmpty } from '../../common/lists.js';
import { EPSILON, KN, KPA } from '../../common/numbers.js';
import { mapPair } from '../../common/pairs.js';
import type { Vec2 } from '../../common/vectors.js';
import type { Calculation, Diagram, Step } from '../../model/calculation.js';
import { describeSpacings } from '../column/bars.js';
import { describeOutline } from '../column/geometry.js';
import { steelRequiredSteps } from '../common/flexure-working.js';
import { describeMaterials } from '../common/materials.js';
import { WAYS, type Way } from '../common/pad/bars.js';
import { AXIS_OF, breadthOf, pointOn, spanOf } from '../common/pad/geometry.js';
import { placedLayers } from '../common/pad/verify/placed-layer.js';
import { momentsOf, type Load } from '../common/starters/loads.js';
import { starterSteps } from '../common/starters/notes.js';
import { when } from '../common/verdict.js';
import { kN, kNm, kPa, mm, mm2, n } from '../common/working.js';
import type { FootingBrief, LoadedBrief } from './brief/index.js';
import { isFlat } from './concrete.js';
import {
  cantilever,
  loadCases,
  meanPressures,
  momentAt,
  soilPressure,
  tiltingMoments,
} from './demand.js';
import type { FootingDesign } from './design/attempt.js';
import {
  describeSize,
  isLoaded,
  isOffCentre,
  loadedSide,
  offsetOf,
  projection,
  type LoadedFooting,
  type Station,
} from './geometry.js';
import { greatestPressure, leastPressure, pressureAt } from './pressure.js';
import { areaRequired, nominalSteelwork } from './results.js';
import { sectionAt, steelForMoment, worseFace, type Steelwork } from './sections.js';
import { describeForm } from './wording.js';

const LAYER_NAMES: Readonly<Record<Way, string>> = { long: 'Long bars', short: 'Short bars' };

function loadStep(name: string, load: Load): Step {
  const [major, minor] = momentsOf(load);
  const moments = [...when(major, kNm(major)), ...when(minor, `${kNm(minor)} across`)];
  return { name, result: [kN(load.axial), ...moments].join(', ') };
}

function offsetSteps(pad: LoadedFooting): Step[] {
  if (!isOffCentre(pad)) return [];
  const [major, minor] = tiltingMoments(pad, pad.brief.loads.service);
  const [x, y] = mapPair(WAYS, (way) => Math.abs(offsetOf(pad, way)));
  return [
    {
      name: "Service moments about the footing's centre",
      formula: 'M + P e, along the length and across it',
      numbers: n`e = ${x / 1e3} m and ${y / 1e3} m`,
      result: `${kNm(major)}, ${kNm(minor)}`,
    },
  ];
}

function netPressureStep(pad: LoadedFooting): Step {
  const { design } = pad.brief.loads;
  const pressures = nonEmpty(loadCases(pad).map(({ pressure }) => pressure));
  const pressure = maxBy(pressures, greatestPressure);
  const most = kPa(greatestPressure(pressure));
  const [x, y] = mapPair(tiltingMoments(pad, design), (moment) => moment / design.axial / 1e3);
  const name = 'Net design pressure';
  if (!x && !y) {
    const numbers = n`${design.axial / KN} / (${pad.length / 1e3} × ${pad.width / 1e3})`;
    return { name, formula: 'P / (L B)', numbers, result: most };
  }
  const inContact = y ? 'P (1 ± 6 ex/L ± 6 ey/B) / (L B)' : 'P (1 ± 6 e/L) / (L B)';
  return {
    name,
    formula: pressure.lifts ? 'a plane over the part in contact' : inContact,
    numbers: y ? n`ex = ${x} m, ey = ${y} m` : n`e = ${x} m`,
    result: `${most} to ${kPa(leastPressure(pressure))}`,
  };
}

/** By whether the mean pressure across the projection is even, a trapezium or partly nil. */
function faceMomentSum(pad: LoadedFooting, face: Station): Pick<Step, 'formula' | 'numbers'> {
  const { way, outward } = face;
  const pressures = nonEmpty(loadCases(pad).map(({ pressure }) => pressure));
  const pressure = maxBy(pressures, (each) => cantilever(pad, each, face).moment);
  if (pressure.lifts) return { formula: 'of the pressure on the part in contact' };
  const a = projection(pad, way, outward);
  const [atFace, atEdge] = mapPair(meanPressures(pad, pressure, face), (each) => each * KPA);
  const sizes = n`${breadthOf(pad, way) / 1e3} × ${a / 1e3}²`;
  if (Math.abs(atEdge - atFace) < EPSILON)
    return { formula: 'p b a² / 2', numbers: n`${atEdge} × ${sizes} / 2` };
  return {
    formula: '(2 p,edge + p,face) b a² / 6',
    numbers: n`(2 × ${atEdge} + ${atFace}) × ${sizes} / 6`,
  };
}

function steelSteps(pad: LoadedFooting, face: Station, bars: Steelwork): Step[] {
  const name = 'Ast required';
  const tension = steelForMoment(pad, face.way, bars);
  if (!Number.isFinite(tension)) return [{ name, result: 'none will serve at this depth' }];
  if (!isFlat(pad)) {
    const formula = 'the most that any section needs, with the concrete that it has';
    return [{ name, formula, result: mm2(tension), clause: 'cl. 34.1.1' }];
  }
  const { method } = pad.brief.settings;
  const section = sectionAt(pad, face, bars);
  return steelRequiredSteps(method, section, momentAt(pad, face), { tension, compression: 0 });
}

function bendingSteps(pad: LoadedFooting, way: Way, bars: Steelwork): Step[] {
  const face = worseFace(pad, way);
  const support = pad.brief.pedestal ? 'pedestal' : 'column';
  const shift = -face.outward * offsetOf(pad, way);
  const sign = shift > 0 ? '+' : '−';
  return [
    {
      name: 'Projection a',
      formula: `(side − ${support}) / 2${shift ? ` ${sign} offset` : ''}`,
      numbers:
        n`(${spanOf(pad, way)} − ${loadedSide(pad, way)}) / 2` +
        (shift ? n` ${sign} ${Math.abs(shift)}` : ''),
      result: mm(projection(pad, way, face.outward)),
      clause: 'cl. 34.2.2',
    },
    {
      name: `Moment at the ${support}'s face`,
      ...faceMomentSum(pad, face),
      result: kNm(momentAt(pad, face)),
      clause: 'cl. 34.2.3',
    },
    { name: 'd', result: mm(sectionAt(pad, face, bars).effectiveDepth) },
    ...steelSteps(pad, face, bars),
  ];
}

/** Along the side that is pressed harder, towards the corner that is pressed hardest. */
function pressureDiagram(pad: LoadedFooting, way: Way): Diagram {
  const span = spanOf(pad, way);
  const pressure = soilPressure(pad);
  const [near, far] = mapPair([0, span], (along) => {
    const [x, y] = pointOn(way, along, breadthOf(pad, way), 0);
    return pressureAt(pressure, [x, y]) * KPA;
  });
  const start = near < 0 ? (span * near) / (near - far) : 0;
  const points: Vec2[] = [
    [0, 0],
    [start, 0],
    [start, Math.max(near, 0)],
    [span, far],
    [span, 0],
  ];
  return {
    title: 'Service pressure on the soil',
    xLabel: `Along the ${way === 'long' ? 'length' : 'width'} (mm)`,
    yLabel: 'Pressure (kN/m²)',
    inverted: true,
    curves: [{ name: 'Pressure', kind: 'demand', points }, ...capacityCurves(pad, span)],
  };
}

function pressureDiagrams(pad: LoadedFooting): Diagram[] {
  const moments = tiltingMoments(pad, pad.brief.loads.service);
  return WAYS.filter((way) => moments[AXIS_OF[way]] > 0).map((way) => pressureDiagram(pad, way));
}

function areaRequiredSteps({ loads, bearingCapacity }: LoadedBrief): Step[] {
  if (!bearingCapacity) return [];
  const withoutWeight = n`${loads.service.axial / KN} / ${bearingCapacity * KPA}`;
  return [
    {
      name: 'Area required',
      formula: loads.selfWeight ? '1.1 P / bearing capacity' : 'P / bearing capacity',
      numbers: loads.selfWeight ? `1.1 × ${withoutWeight}` : withoutWeight,
      result: n`${areaRequired(loads, bearingCapacity)} m²`,
      clause: 'cl. 34.1',
    },
  ];
}

function soilSteps(pad: LoadedFooting): Step[] {
  const { service, design } = pad.brief.loads;
  const length = pad.length / 1e3;
  const width = pad.width / 1e3;
  return [
    loadStep('Service load', service),
    loadStep('Design load', design),
    ...offsetSteps(pad),
    ...areaRequiredSteps(pad.brief),
    { name: 'Area provided', numbers: n`${length} × ${width}`, result: n`${length * width} m²` },
    netPressureStep(pad),
  ];
}

function demandParts({ pad, sets }: FootingDesign): Calculation['parts'] {
  if (!isLoaded(pad)) return [];
  const bending = WAYS.map((way) => ({
    title: `Bending of the ${way} bars`,
    steps: bendingSteps(pad, way, nominalSteelwork(pad, sets, way)),
  }));
  return [{ title: 'Loads and soil', steps: soilSteps(pad) }, ...bending];
}

function layerSteps({ pad, mesh, sets }: FootingDesign, way: Way): Step[] {
  const layer = mesh[way];
  if (!layer) return [];
  const count = placedLayers(pad, sets).find((placed) => placed.way === way)?.lines.length ?? 0;
  const spacing = layer.zones.length > 0 ? ` @ ${describeSpacings(layer.zones)}` : '';
  return [
    {
      name: LAYER_NAMES[way],
      formula: layer.origin === 'given' ? 'as given' : 'designed',
      result: `${count}-${layer.size.name}${spacing} (${mm2(count * layer.size.area)})`,
    },
  ];
}

function barParts(design: FootingDesign): Calculation['parts'] {
  const steps = [
    ...WAYS.flatMap((way) => layerSteps(design, way)),
    ...starterSteps(design.pad.brief, design.starters),
  ];
  return steps.length > 0 ? [{ title: 'Bars', steps }] : [];
}

function capacityCurves(
  { brief: { bearingCapacity } }: LoadedFooting,
  length: number,
): Diagram['curves'] {
  if (!bearingCapacity) return [];
  const points: Vec2[] = [
    [0, bearingCapacity * KPA],
    [length, bearingCapacity * KPA],
  ];
  return [{ name: 'Bearing capacity', kind: 'capacity', points }];
}

function soilInputs({ bearingCapacity }: FootingBrief): Calculation['inputs'] {
  return bearingCapacity ? [['Bearing capacity', kPa(bearingCapacity)]] : [];
}

/** The working that comes before a footing's checks. */
export function footingCalculation(design: FootingDesign): Calculation {
  const { pad } = design;
  return {
    inputs: [
      ['Size', [describeSize(pad), ...describeForm(pad)].join(', ')],
      ['Column', describeOutline(pad.brief.column.outline)],
      ['Materials', describeMaterials(pad.brief.materials)],
      ...soilInputs(pad.brief),
    ],
    parts: [...demandParts(design), ...barParts(design)],
    diagrams: isLoaded(pad) ? pressureDiagrams(pad) : [],
  };
}
