import { capitalised, first, itemAt } from '../../../common/lists.js';
import { figure } from '../../../common/numbers.js';
import type { Calculation, Step } from '../../../model/calculation.js';
import { designConstantSteps, steelRequiredSteps } from '../../common/flexure-working.js';
import { describeMaterials } from '../../common/materials.js';
import { kNm, kNPerM, mm, mm2 } from '../../common/working.js';
import { areaOf, describeGroups, type MainBars } from '../bars.js';
import type { Attempt } from '../design/attempt.js';
import type { BeamDesign } from '../design/index.js';
import { describePlace, type Beam } from '../geometry/index.js';
import { isFromTheUser } from '../place/shared.js';
import { requirements, type Requirement } from '../results.js';
import { analysisSteps } from './analysis.js';
import { diagrams } from './diagrams.js';
import { spanSteps } from './spans.js';

/** ", support 2", ", span 1", or nothing for bars that run the whole beam. */
function placeOf({ spans }: Beam, { span, support }: MainBars): string {
  if (support !== undefined) return `, support ${support + 1}`;
  const name = span === undefined ? '' : itemAt(spans, span).name;
  return name && `, ${name}`;
}

function barSteps(beam: Beam, { main, links, sets }: Attempt): Step[] {
  const side = sets.filter((set) => set.role === 'side');
  return [
    ...main.map((bars) => ({
      name: capitalised(bars.role.replace('_', ' ')) + placeOf(beam, bars),
      formula: isFromTheUser(beam, bars) ? 'as given' : 'designed',
      result: `${describeGroups(bars.groups)} (${mm2(areaOf(bars.groups))})`,
    })),
    ...(side.length ? [{ name: 'Side faces', result: `${first(side).size.name} mm bars` }] : []),
    ...beam.spans.flatMap(({ index, name }) =>
      links[index]
        ? [
            {
              name: `Stirrups${name && `, ${name}`}`,
              formula: beam.brief.given.links[index] ? 'as given' : 'designed',
              result: links[index].zones
                .map(({ legs, size, spacing }) => `${legs}L-${size.name} @ ${figure(spacing, 0)}`)
                .join(', '),
            },
          ]
        : [],
    ),
  ];
}

function sourceOfDepth({ beam, bars }: BeamDesign): string {
  if (beam.brief.materials.effectiveCover) return 'd from the effective cover';
  return bars ? 'd of the placed bars' : 'd assumed';
}

function steelPart(
  design: BeamDesign,
  { region, section, steel: needed, minimum }: Requirement,
): Calculation['parts'][number] {
  const { method } = design.beam.brief.settings;
  const { face, peak } = region;
  const sense = face === 'top' ? 'hogging' : 'sagging';
  return {
    title: `Steel for ${sense} ${describePlace(peak.span, peak.x)}`,
    steps: [
      {
        name: 'M, d',
        formula: sourceOfDepth(design),
        result: `${kNm(peak[face])}, ${mm(section.effectiveDepth)}`,
      },
      ...steelRequiredSteps(method, section, peak[face], needed),
      ...(minimum > needed.tension
        ? [
            {
              name: 'The minimum governs',
              formula: '0.85 b d / fy',
              result: mm2(minimum),
              clause: 'cl. 26.5.1.1',
            },
          ]
        : []),
    ],
  };
}

function describeSection({ width, depth, brief: { endDepth, flange } }: Beam): string {
  const taper = endDepth ? `, tapering to ${endDepth}` : '';
  const slab = flange ? `, ${flange.shape} flange ${flange.thickness} thick` : '';
  return `${width} × ${depth}${taper}${slab}`;
}

type Part = Calculation['parts'][number];

function spansPart(beam: Beam): Part {
  const assumed: Step = {
    name: 'd assumed for the spans',
    formula: beam.brief.materials.effectiveCover ? 'D − effective cover' : 'D − cover − 14',
    result: mm(beam.nominalDepth),
  };
  return {
    title: 'Spans',
    steps: [assumed, ...beam.spans.flatMap((span) => spanSteps(beam, span))],
  };
}

function demandParts({ beam, demand }: BeamDesign): Part[] {
  if (!demand) return [];
  return [
    { title: 'Loads', steps: demand.loading?.steps() ?? [] },
    { title: 'Analysis', steps: analysisSteps(beam, demand) },
  ];
}

function constantParts(design: BeamDesign): Part[] {
  const { settings, materials } = design.beam.brief;
  if (settings.method.name !== 'working-stress') return [];
  const section = requirements(design)[0]?.section ?? materials;
  return [{ title: 'Design constants', steps: designConstantSteps(section) }];
}

function safeLoadParts(load: number | undefined): Part[] {
  if (load === undefined) return [];
  const formula = 'the least that flexure and shear allow at any section, with self weight';
  return [
    {
      title: 'Safe load',
      steps: [{ name: 'Uniform service load', formula, result: kNPerM(load) }],
    },
  ];
}

/** A crack width that is checked has its working with its check. */
function serviceParts({ beam, bars }: BeamDesign): Part[] {
  if (!bars) return [];
  const { deflection, crack, checks } = bars.verdict;
  const parts: Part[] = [];
  if (deflection) {
    const where = deflection.span.name ? ` of ${deflection.span.name}` : '';
    const standing = beam.brief.service.calculated ? '' : ', for information';
    parts.push({ title: `Deflection${where}${standing}`, steps: deflection.steps() });
  }
  if (crack && !checks.some(({ name }) => name === 'crack width')) {
    parts.push({ title: 'Crack width, for information', steps: crack.steps() });
  }
  return parts;
}

export function beamCalculation(
  design: BeamDesign,
  results: Readonly<Record<string, number>>,
): Calculation {
  const { beam, demand, bars } = design;
  const { materials, arrangement } = beam.brief;
  const parts = [
    spansPart(beam),
    ...demandParts(design),
    ...constantParts(design),
    ...requirements(design).map((requirement) => steelPart(design, requirement)),
    { title: 'Bars', steps: bars ? barSteps(beam, bars) : [] },
    ...safeLoadParts(results.safe_load),
    ...serviceParts(design),
  ];
  return {
    inputs: [
      ['Section', describeSection(beam)],
      ['Clear spans', beam.spans.map(({ from, to }) => figure(to - from)).join(', ')],
      ['Support widths', arrangement.supportWidths.map((width) => figure(width)).join(', ')],
      ['Materials', describeMaterials(materials)],
      ['Exposure', materials.exposure.replace('-', ' ')],
    ],
    parts: parts.filter(({ steps }) => steps.length > 0),
    diagrams: demand ? diagrams(beam, demand, bars) : [],
  };
}
