import { unique } from '../../common/lists.js';
import { MASSIVE } from '../../is456/footings.js';
import { soffit, type BlockedFace } from '../../model/blocked-face.js';
import type { Detailing } from '../../model/member.js';
import { blockedFacesOf as columnFaces, describeOutline } from '../column/geometry.js';
import { withRole } from '../column/place/measure.js';
import { describeMaterials } from '../common/materials.js';
import { layersOf, spacedLayers } from '../common/pad/bars.js';
import { briefUnder } from '../common/starters/brief.js';
import {
  starterAssumptions,
  startersNotChecked,
  starterWarnings,
} from '../common/starters/notes.js';
import type { BaseSurroundings } from '../common/starters/surroundings.js';
import { statusOf, when } from '../common/verdict.js';
import { hasDirection, hasLoads, type FootingBrief } from './brief/index.js';
import { footingCalculation } from './calculation.js';
import { bodyOf, quantitiesOf, slabOf } from './concrete.js';
import type { FootingDesign } from './design/attempt.js';
import { designFooting } from './design/index.js';
import { describeSize, isOffCentre, type Footing } from './geometry.js';
import { footingResults } from './results.js';
import { footingViews } from './views.js';
import {
  describeForm,
  describeKind,
  formAssumptions,
  formNotChecked,
  formWarnings,
} from './wording.js';

function description(pad: Footing): string {
  const column = describeOutline(pad.brief.column.outline);
  const materials = describeMaterials(pad.brief.materials);
  const standing = `column ${column}${isOffCentre(pad) ? ' off centre' : ''}`;
  return [describeKind(pad), describeSize(pad), ...describeForm(pad), standing, materials].join(
    ', ',
  );
}

function assumptions({ pad, starters, sets }: FootingDesign): string[] {
  const { brief } = pad;
  const givenLayers = layersOf(spacedLayers(brief.mesh));
  const orTurnedUp = brief.loads ? ', or turned up if their anchorage needs it' : '';
  return [
    ...brief.notes.assumptions,
    ...formAssumptions(pad),
    ...when(
      brief.loads?.selfWeight,
      "A footing's own weight is taken as 10 % of its load, " +
        'and the bearing capacity as net of the soil above it.',
    ),
    ...when(
      !brief.plan,
      "A footing's plan was left out, " +
        'and is the smallest that keeps all of it on the soil within the bearing capacity.',
    ),
    ...when(
      !brief.depth,
      "A footing's depth was left out, and is chosen so that it needs no shear steel.",
    ),
    ...when(
      givenLayers.some(({ hooks, leg }) => !hooks && !leg),
      `Where no hooks are stated, a footing's bars are straight${orTurnedUp}.`,
    ),
    ...starterAssumptions(brief, starters, sets),
  ];
}

function notChecked({ pad, starters, sets }: FootingDesign): string[] {
  const { brief } = pad;
  const soil = brief.bearingCapacity ? 'Settlement' : 'The pressure on the soil, settlement';
  return [
    brief.loads
      ? `${soil}, sliding and uplift.`
      : 'Strength, anchorage and the soil: no loads or forces are given.',
    ...when(
      slabOf(pad).depth > MASSIVE.depth && withRole(sets, 'side').length === 0,
      'Steel in the side faces of a pad over 1 m thick (IS 456 cl. 34.5.2).',
    ),
    ...formNotChecked(pad),
    ...startersNotChecked(brief, starters),
  ];
}

/** For a side that is given as the length and comes out as the width, or the other way about. */
function turnedWarnings(pad: Footing): string[] {
  const { oneSide } = pad.brief;
  if (!oneSide || pad[oneSide.name] === oneSide.size || !hasDirection(pad.brief)) return [];
  const outcome = oneSide.name === 'length' ? 'shorter' : 'longer';
  return [
    `The ${oneSide.name} given comes out as the ${outcome} side. ` +
      "The column's depth and any moment lie along the longer.",
  ];
}

function warnings({ pad, starters, verdict, sets }: FootingDesign): string[] {
  return unique([
    ...pad.brief.notes.warnings,
    ...verdict.reservations,
    ...turnedWarnings(pad),
    ...formWarnings(pad),
    ...when(
      withRole(sets, 'top').length > 0 && withRole(sets, 'chairs').length === 0,
      'The top mesh has no chairs scheduled to hold it up.',
    ),
    ...starterWarnings(pad.brief, starters),
  ]);
}

function blockedFacesOf({ length, width, brief }: Footing): BlockedFace[] {
  const { pedestal, materials } = brief;
  const sides = pedestal
    ? columnFaces(pedestal.column.outline, pedestal.height, materials.covers.side)
    : [];
  return [soffit(materials.covers.bottom, length, width), ...sides];
}

/** Designs a footing, and presents it as every member type does. */
export function detailFooting(lone: FootingBrief, surroundings?: BaseSurroundings): Detailing {
  const lift = surroundings?.columns[0];
  const brief = lift ? briefUnder(lone, lift) : lone;
  const design = designFooting(brief);
  const { pad, sets, verdict, failures, complete } = design;
  return {
    status: statusOf(failures, hasLoads(brief)),
    description: description(pad),
    bars: sets,
    complete,
    results: footingResults(design),
    checks: verdict.checks,
    failures,
    warnings: warnings(design),
    assumptions: assumptions(design),
    notChecked: notChecked(design),
    quantities: {
      ...quantitiesOf(pad),
      grade: brief.materials.concrete.name,
      blockedFaces: blockedFacesOf(pad),
    },
    body: bodyOf(pad),
    views: () => footingViews(pad, sets, design.mesh.short),
    calculation: () => footingCalculation(design),
  };
}
