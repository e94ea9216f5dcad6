// What a footing's shape adds to its description and its notes.
import { figure } from '../../common/numbers.js';
import { MASSIVE } from '../../is456/footings.js';
import { describeOutline } from '../column/geometry.js';
import { when } from '../common/verdict.js';
import { heightsOf } from './brief/form.js';
import {
  extentOf,
  hasShutteredSlope,
  isFlat,
  isSloping,
  leastEdge,
  slabOf,
  tiersOf,
  type Tier,
} from './concrete.js';
import { centreOf, isOffCentre, type Footing } from './geometry.js';
import { isInKern } from './pressure.js';

export function describeKind(pad: Footing): string {
  if (isFlat(pad)) return 'Pad footing';
  return pad.brief.form.profile === 'sloped' ? 'Sloped footing' : 'Stepped footing';
}

function describeStep(tier: Tier): string {
  return `step ${[...tier.below, tier].map((each) => figure(extentOf(each))).join(' × ')}`;
}

/** "edge 200", "step 1200 × 1000 × 250", "pedestal 450 × 650, 600 high". */
export function describeForm(pad: Footing): string[] {
  const { pedestal } = pad.brief;
  const steps = tiersOf(pad)
    .slice(1)
    .filter((tier) => !isSloping(tier));
  return [
    ...when(!isFlat(pad), `edge ${figure(slabOf(pad).depth)}`),
    ...steps.map(describeStep),
    ...(pedestal
      ? [`pedestal ${describeOutline(pedestal.column.outline)} × ${pedestal.height} high`]
      : []),
  ];
}

export function formAssumptions(pad: Footing): string[] {
  const { form, pedestal, top, loads } = pad.brief;
  const isSloped = form.profile === 'sloped';
  const isStepped = form.profile === 'stepped';
  const stands = isOffCentre(pad) ? 'has its' : 'is central, with its';
  return [
    `A footing's column ${stands} depth and any moment along the longer side. The long bars are the lower layer.`,
    ...when(
      isOffCentre(pad) && loads,
      'The soil alone balances a column that is off centre: no strap beam, and no moment in the column, helps it. ' +
        'Its moments may act either way round.',
    ),
    ...when(
      isSloped && form.edgeDepth === undefined,
      "A sloped footing's edge was left out, and is chosen for a fall of at most 1 in 2.",
    ),
    ...when(isSloped, 'A slope has formwork only where it is steeper than 1 in 1.5.'),
    ...when(
      isStepped && form.steps.length === 0,
      "A footing's steps were left out: it has one, halfway from the column to the edge.",
    ),
    ...when(
      heightsOf(form).includes(undefined),
      'Steps whose heights are left out share the depth equally.',
    ),
    ...when(
      top && !isFlat(pad),
      "In a sloped or stepped footing the top mesh is level, under the cover at the edge's depth.",
    ),
    ...when(
      pedestal,
      "The starters pass through a pedestal to the mesh. The pedestal's own bars are nominal, " +
        "and it has the footing's concrete and cover.",
    ),
  ];
}

export function formWarnings(pad: Footing): string[] {
  const { form, loads, top } = pad.brief;
  const isFarOff = !isInKern(pad, centreOf(pad));
  return [
    ...when(
      top && !isFlat(pad) && slabOf(pad).depth < leastEdge(pad.brief),
      'The top mesh is laid level within the depth of the edge, where it has little room. ' +
        'Bars that follow a slope or a step are not detailed: list them as loose bars.',
    ),
    ...when(
      hasShutteredSlope(pad),
      'The slope is steeper than 1 in 1.5, so it needs a top shutter, which is in the formwork.',
    ),
    ...when(
      form.profile === 'sloped' && isFlat(pad),
      'The footing is flat: its edge is as deep as it needs to be at the column, or its ledge reaches the edge.',
    ),
    ...when(
      isFarOff && !loads,
      "The column is outside the footing's middle third, so the footing may need a strap beam.",
    ),
  ];
}

export function formNotChecked(pad: Footing): string[] {
  return when(
    pad.depth > MASSIVE.depth && !isFlat(pad),
    'Steel in the slopes or steps of a footing over 1 m thick (IS 456 cl. 34.5.2).',
  );
}
