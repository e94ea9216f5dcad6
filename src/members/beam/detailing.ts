import type { RunActions } from '../../analysis/frame/run-actions.js';
import { first, unique } from '../../common/lists.js';
import { figure, KN } from '../../common/numbers.js';
import type { Detailing, Status } from '../../model/member.js';
import { OUT_OF_CORNERS } from '../../model/neighbourhood.js';
import { describeMaterials } from '../common/materials.js';
import { framedBy } from './brief/framed.js';
import { isDuctile, type BeamBrief } from './brief/index.js';
import { placedIn } from './brief/placed.js';
import { beamCalculation } from './calculation/index.js';
import { reactionsOf } from './demand/index.js';
import { cageFor } from './design/attempt.js';
import { designBeam, type BeamDesign } from './design/index.js';
import { bodyOf } from './geometry/body.js';
import type { Beam } from './geometry/index.js';
import { quantitiesOf } from './geometry/quantities.js';
import { givenAssumptions, givenWarnings } from './given-notes.js';
import { borrowedSets } from './place/shared.js';
import { beamResults, uplift } from './results.js';
import type { Surroundings } from './surroundings.js';
import { borrowedInWords, throughAssumptions } from './through/notes.js';
import { unusedEndWarnings } from './unused-ends.js';
import { leavesACorner } from './verify/cage.js';
import { DUCTILE_NOT_CHECKED, ductileWarnings } from './verify/ductile.js';
import { hangerWarnings } from './verify/hangers.js';
import { masonryNotChecked, supportWarnings } from './verify/masonry.js';
import { slendernessCheck } from './verify/proportions.js';
import { CRANKED_SIDEWAYS } from './verify/joints.js';
import { beamViews } from './views/index.js';

function howHeld({ spans, brief }: Beam): string {
  const between = spans.filter(({ kind }) => kind !== 'cantilever');
  if (between.length > 1 || brief.arrangement.onward?.includes('span')) return 'Continuous';
  if (between.length < spans.length || brief.continuation) return 'Overhanging';
  return first(between).kind === 'simple' ? 'Simply supported' : 'Restrained';
}

function describeKind(beam: Beam): string {
  const { noun, arrangement, endDepth, flange } = beam.brief;
  if (noun === 'lintel') return 'Lintel';
  if (arrangement.cantilever) return endDepth ? 'Tapered cantilever' : 'Cantilever';
  return flange ? `${howHeld(beam)} ${flange.shape}-beam` : `${howHeld(beam)} beam`;
}

function describeBeam(beam: Beam): string {
  const { width, depth, spans } = beam;
  const { endDepth, materials } = beam.brief;
  const taper = endDepth ? ` to ${endDepth}` : '';
  const lengths = spans.map(({ from, to }) => figure(to - from, 0)).join(' + ');
  return [
    describeKind(beam),
    `${width} × ${depth}${taper}`,
    `clear ${spans.length > 1 ? 'spans' : 'span'} ${lengths}`,
    describeMaterials(materials),
    ...borrowedInWords(beam),
  ].join(', ');
}

function assumptions({ beam, bars }: BeamDesign): string[] {
  const { depth, notes, settings } = beam.brief;
  return [
    ...notes.assumptions,
    ...(depth === undefined
      ? ['The depth was left out, and is chosen to suit the span and the checks.']
      : []),
    ...givenAssumptions(beam),
    ...throughAssumptions(beam),
    ...(beam.brief.surroundings && leavesACorner(beam, bars?.verdict.runs ?? [])
      ? [OUT_OF_CORNERS]
      : []),
    ...(beam.brief.bendUp && bars && !bars.sets.some(({ role }) => role === 'bent_up')
      ? ['No bar is bent up: there is none between the corner bars, or no room for its ends.']
      : []),
    ...(bars?.sets.some(({ role }) => role === 'spacer')
      ? [
          `Bars that do not fit one layer with ${settings.aggregate} mm aggregate go in a ` +
            'further one, on spacer bars about 1 m apart.',
        ]
      : []),
  ];
}

/** Where its line carries on, the next beam takes the moment. */
function putsMomentOnSupport({ supports, brief }: Beam): boolean {
  const { onward } = brief.arrangement;
  return supports.some(({ restrained, index }) => restrained && !onward?.[index === 0 ? 0 : 1]);
}

function notChecked({ beam, demand }: BeamDesign): string[] {
  const { flange, arrangement, forces, loads, surroundings, framed } = beam.brief;
  const unknown = surroundings ? 'Strength and deflection' : 'Strength, anchorage and deflection';
  if (!demand) return [`${unknown}: no loads or forces are given.`];
  return [
    'Fire resistance, bearing on the supports, and bearing stress inside bends (IS 456 cl. ' +
      '26.2.2.5).',
    ...(flange
      ? [
          'The transverse steel of the flange (IS 456 cl. 26.5.1.8), which is not ' +
            'scheduled with the beam.',
        ]
      : []),
    ...(!framed && putsMomentOnSupport(beam)
      ? [
          `Whether the ${arrangement.backSpan ? 'back span' : 'support'} can take the beam's end moment.`,
        ]
      : []),
    ...masonryNotChecked(beam),
    ...(isDuctile(beam.brief) ? [DUCTILE_NOT_CHECKED] : []),
    ...(forces && !loads ? ['Calculated deflection (IS 456 Annex C), which needs loads.'] : []),
  ];
}

function statusOf({ failures, demand }: BeamDesign): Status {
  if (failures.length > 0) return 'failed';
  return demand ? 'ok' : 'unchecked';
}

function upliftWarnings({ beam, demand }: BeamDesign): string[] {
  const pull = demand ? uplift(beam, demand) : 0;
  if (pull <= 1) return [];
  return [
    `A support must hold the beam down, with up to ${figure(pull / KN)} kN (IS 456 cl. 20.1).`,
  ];
}

/** With no loads, proportions that would fail are only warned of. */
function deepBeamWarnings({ beam, demand }: BeamDesign): string[] {
  const { ok, remedy } = slendernessCheck(beam);
  return demand || ok || !remedy ? [] : [remedy];
}

function endWarnings({ beam, demand, bars }: BeamDesign): string[] {
  if (!bars) return [];
  const cage = cageFor(beam, bars.links[0]?.zones[0]);
  return unusedEndWarnings({ beam, cage, demand, main: bars.main });
}

/** A crank is scheduled with its bar, and asks nothing of the user. */
function isOfDetailing(reservation: string): boolean {
  return reservation === CRANKED_SIDEWAYS;
}

const designs = new WeakMap<Detailing['checks'], BeamDesign>();

/** For a building, which runs the bars of some beams on through others. */
export function designOf(member: Detailing | undefined): BeamDesign | undefined {
  return member && designs.get(member.checks);
}

/** Presents a beam's design as every member type does. */
export function beamDetailing(design: BeamDesign): Detailing {
  const { beam, demand, bars, checks, failures, complete } = design;
  designs.set(checks, design);
  const results = beamResults(design);
  const borrowed = borrowedSets(beam);
  const reservations = bars?.verdict.reservations ?? [];
  return {
    status: statusOf(design),
    description: describeBeam(beam),
    bars: bars?.sets.filter((set) => !borrowed.includes(set)) ?? [],
    ...(borrowed.length > 0 && { borrowed }),
    complete,
    results,
    checks,
    failures,
    warnings: unique([
      ...beam.brief.notes.warnings,
      ...reservations.filter((sentence) => !isOfDetailing(sentence)),
      ...(isDuctile(beam.brief) ? ductileWarnings(beam) : []),
      ...upliftWarnings(design),
      ...supportWarnings(beam, demand, bars?.verdict.runs ?? []),
      ...givenWarnings(beam, bars?.sets ?? []),
      ...hangerWarnings(beam, bars?.sets ?? []),
      ...endWarnings(design),
      ...deepBeamWarnings(design),
    ]),
    assumptions: [...assumptions(design), ...reservations.filter(isOfDetailing)],
    notChecked: notChecked(design),
    quantities: quantitiesOf(beam),
    body: bodyOf(beam),
    reactions: demand && reactionsOf(beam, demand),
    views: (round) => beamViews(beam, bars?.sets ?? [], round),
    calculation: () => beamCalculation(design, results),
  };
}

export function detailBeam(
  lone: BeamBrief,
  surroundings?: Surroundings,
  framed?: RunActions,
): Detailing {
  const brief = framed ? framedBy(lone, framed) : lone;
  return beamDetailing(designBeam(surroundings ? placedIn(brief, surroundings) : brief));
}
