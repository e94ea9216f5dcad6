// What any mat tells its user, and its figures. A type adds its own to these.
import {
  first,
  groupBy,
  indices,
  largest,
  maxBy,
  sum,
  unique,
  zip,
} from '../../../common/lists.js';
import { figure } from '../../../common/numbers.js';
import { mapPair } from '../../../common/pairs.js';
import { gapBetween, sidesOf } from '../../../common/plan.js';
import { signedArea } from '../../../common/regions.js';
import { MASSIVE } from '../../../is456/footings.js';
import type { Section } from '../../../is456/section.js';
import { soffit } from '../../../model/blocked-face.js';
import type { Calculation, Step } from '../../../model/calculation.js';
import type { Detailing } from '../../../model/member.js';
import { steelRequiredSteps } from '../flexure-working.js';
import { layersOf, spacedLayers, WAYS, type Layer, type Way } from '../pad/bars.js';
import { steelFor } from '../pad/verify/layer-strength.js';
import type { StarterBrief } from '../starters/brief.js';
import { momentsOf, type Load } from '../starters/loads.js';
import {
  starterAssumptions,
  startersNotChecked,
  starterSteps,
  starterWarnings,
} from '../starters/notes.js';
import { widthOf } from '../strip/axes.js';
import { statusOf, when } from '../verdict.js';
import { kN, kNm, mm } from '../working.js';
import type { MatBars, MatFace } from './bars.js';
import { bendingsOf, sectionAt, stretchOf, type Bending } from './demand.js';
import type { MatDesign } from './design/attempt.js';
import { cageUnder, usualDepth } from './verify/index.js';
import { layerName, matLayers } from './verify/layers.js';

/** The parts of a `Detailing` that a type must give. Its lists go after the common ones. */
type OwnDetailing = Pick<
  Detailing,
  'description' | 'results' | 'warnings' | 'assumptions' | 'notChecked' | 'views' | 'calculation'
>;

/** The section of a layer that needs the most steel for each mm across it. */
export interface Governing {
  readonly bending: Bending;
  readonly section: Section;
  /** In mm²; infinite if none will serve. */
  readonly steel: number;
}

/** At `effective_cover` if that is given; or else the layer's true depth, or a usual mesh's. */
export function nominalDepthOf({ mat, sets }: MatDesign, face: MatFace, way: Way): number {
  const { effectiveCover } = mat.brief.materials;
  if (effectiveCover !== undefined) return Math.max(mat.depth - effectiveCover, 1);
  const layer = matLayers(mat, sets).find((each) => each.face === face && each.way === way);
  return layer?.d ?? usualDepth(mat);
}

/** Missing if the layer is nowhere in tension. */
export function governingBending(
  design: MatDesign,
  face: MatFace,
  way: Way,
): Governing | undefined {
  const { mat, demand, bars } = design;
  const { settings, materials, barSizes } = mat.brief;
  const bending = maxBy(bendingsOf(demand, face, way), ({ moment }) => moment);
  if (!bending?.moment) return undefined;
  const type = bars[face][way] ?? { size: first(barSizes), steel: materials.steel };
  const section = sectionAt(mat, bending, nominalDepthOf(design, face, way), type);
  return { bending, section, steel: steelFor(settings.method, section, bending.moment) };
}

/** The greatest τv one way and in punching, in N/mm². */
export function shearResults(design: MatDesign): Record<string, number> {
  const { mat, demand } = design;
  if (!demand) return {};
  const depths = mapPair(WAYS, (way) => nominalDepthOf(design, 'bottom', way));
  const stresses = zip(WAYS, depths).flatMap(([way, d]) =>
    demand.shears(way, d).map((cut) => cut.shear / (widthOf(stretchOf(mat, cut)) * d)),
  );
  const punchings = demand
    .punchings((depths[0] + depths[1]) / 2)
    .filter(({ where }) => where.includes('column'));
  // The first of each column's sections is the one at d/2. The checks try shorter ones too.
  const atHalfD = [...groupBy(punchings, ({ where }) => where).values()].flatMap((own) =>
    own.filter(({ shear }) => shear.perimeter === own[0].shear.perimeter),
  );
  return {
    shear_stress: Math.max(0, ...stresses),
    punching_stress: largest(atHalfD, ({ shear }) => shear.stress, 0),
  };
}

export function bendingPart(design: MatDesign, face: MatFace, way: Way): Calculation['parts'] {
  const governing = governingBending(design, face, way);
  if (!governing) return [];
  const { bending, section, steel } = governing;
  const { method } = design.mat.brief.settings;
  const required = Number.isFinite(steel)
    ? steelRequiredSteps(method, section, bending.moment, { tension: steel, compression: 0 })
    : [{ name: 'Ast required', result: 'none will serve at this depth' }];
  const steps: Step[] = [
    {
      name: 'Greatest moment',
      formula: bending.where,
      result: kNm(bending.moment),
      clause: 'cl. 34.2.3',
    },
    { name: 'b, d', result: `${mm(section.width)}, ${mm(section.effectiveDepth)}` },
    ...required,
  ];
  return [{ title: `Bending of ${layerName({ face, way })}`, steps }];
}

function layerStep(name: string, layer: Layer | undefined): Step[] {
  if (!layer) return [];
  const { size, count, zones, origin } = layer;
  const spacings = zones.map(({ spacing }) => spacing).join('/');
  const result = count ? `${count}-${size.name}` : `${size.name} @ ${spacings}`;
  return [{ name, formula: origin === 'given' ? 'as given' : 'designed', result }];
}

export function barParts({ mat, bars }: MatDesign): Calculation['parts'] {
  const { links } = bars;
  const steps: Step[] = [
    ...layerStep('Long bars', bars.bottom.long),
    ...layerStep('Short bars', bars.bottom.short),
    ...zip(mat.bands, indices(bars.bands.length)).flatMap(([[from, to], i]) =>
      layerStep(`Band from ${figure(from, 0)} to ${figure(to, 0)}`, bars.bands[i]),
    ),
    ...layerStep('Top long bars', bars.top.long),
    ...layerStep('Top short bars', bars.top.short),
    ...layerStep('Side bars', bars.side),
    ...(links
      ? [{ name: 'Stirrups', result: `${links.legs}L-${links.size.name} @ ${links.spacing}` }]
      : []),
    ...mat.columns.flatMap(({ brief, name }, i) =>
      starterSteps(brief, bars.starters[i]).map((each) => ({
        ...each,
        name: `Starters of ${name}`,
      })),
    ),
  ];
  return steps.length > 0 ? [{ title: 'Bars', steps }] : [];
}

function ofEachColumn(
  { mat, bars }: MatDesign,
  say: (brief: StarterBrief, starters: MatBars['starters'][number], index: number) => string[],
): string[] {
  return mat.columns.flatMap(({ brief }, i) => say(brief, bars.starters[i], i));
}

function matAssumptions(design: MatDesign): string[] {
  const { mat, sets } = design;
  const { mesh, loads, notes } = mat.brief;
  const orTurnedUp = loads ? ', or turned up if their anchorage needs it' : '';
  return [
    ...notes.assumptions,
    ...when(
      layersOf(spacedLayers(mesh)).some(({ hooks, leg }) => !hooks && !leg),
      `Where no hooks are stated, a footing's bars are straight${orTurnedUp}.`,
    ),
    ...when(
      loads?.some(({ service }) => service.moment || service.minorMoment),
      'Each moment on a combined footing or a pile cap may act either way round.',
    ),
    ...ofEachColumn(design, (brief, starters, i) =>
      starterAssumptions(brief, starters, cageUnder(mat, i, sets)),
    ),
  ];
}

function matWarnings(design: MatDesign): string[] {
  const { mat, sets, bars, verdict, demand } = design;
  const isHeldUp = sets.some(({ role }) => role === 'chairs' || role === 'stirrups');
  const hasGivenMesh = layersOf(bars.bottom).some(({ origin }) => origin === 'given');
  const restsOnLegs = Boolean(demand && bars.side);
  return [
    ...mat.brief.notes.warnings,
    ...verdict.reservations,
    ...when(
      bars.top.long && !isHeldUp && !restsOnLegs,
      'The top mesh has no chairs scheduled to hold it up.',
    ),
    ...when(
      hasGivenMesh && bars.links?.origin === 'designed',
      'With the bars that are given, the concrete alone cannot carry the shear, so stirrups are ' +
        'added. If the drawing has none, ask its designer.',
    ),
    ...ofEachColumn(design, starterWarnings),
  ];
}

function matNotChecked(design: MatDesign): string[] {
  const { mat, bars, demand } = design;
  const fitsStock =
    Math.max(mat.length, mat.width) + 2 * mat.depth <= mat.brief.settings.stockLength;
  const hasUprights =
    demand &&
    bars.side &&
    fitsStock &&
    layersOf(bars.bottom).every(({ origin }) => origin === 'designed');
  return [
    ...when(
      mat.depth > MASSIVE.depth && (!hasUprights || mat.brief.side),
      'Steel in the side faces of a base over 1 m thick (IS 456 cl. 34.5.2).',
    ),
    ...ofEachColumn(design, startersNotChecked),
  ];
}

export function matDetailing(design: MatDesign, own: OwnDetailing): Detailing {
  const { mat, sets, verdict, failures, complete, demand } = design;
  const { outline, depth, length, brief } = mat;
  const area = signedArea(outline);
  const perimeter = sum(sidesOf(outline), (side) => gapBetween(...side));
  const figures = Object.entries({ length, width: mat.width, depth, ...own.results });
  return {
    ...own,
    status: statusOf(failures, demand !== undefined),
    bars: sets,
    complete,
    results: Object.fromEntries(figures.filter(([, value]) => Number.isFinite(value))),
    checks: verdict.checks,
    failures,
    warnings: unique([...matWarnings(design), ...own.warnings]),
    assumptions: unique([...matAssumptions(design), ...own.assumptions]),
    notChecked: unique([...own.notChecked, ...matNotChecked(design)]),
    quantities: {
      concrete: (area * depth) / 1e9,
      formwork: (perimeter * depth) / 1e6,
      grade: brief.materials.concrete.name,
      blockedFaces: [soffit(brief.materials.covers.bottom, length, area / length)],
    },
    body: [{ along: 'z', profile: [outline], from: 0, to: depth }],
  };
}

/** "900 kN, 30 kNm". */
export function describeLoad(load: Load): string {
  const [moment, minorMoment] = momentsOf(load);
  const moments = [...when(moment, kNm(moment)), ...when(minorMoment, `${kNm(minorMoment)} minor`)];
  return [kN(load.axial), ...moments].join(', ');
}
