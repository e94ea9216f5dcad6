// What a drawing gives of the members of a floor.
import type { RawMapping } from '../../../input/structure.js';
import { asText } from '../../document/values.js';
import { isPlaced } from '../../document/ways.js';
import {
  ANCHORAGE,
  ask,
  bars,
  choose,
  HOOKS,
  LEG,
  links,
  need,
  needed,
  onlyIf,
  type Asks,
  type BarAsk,
} from './ask.js';

const SIZE = need('size', 'Size', 'Width by overall depth, as 230x450');
const PAST_FACE = ask('extent', 'Past the face', 'From the face of the support: mm, L/4 or 0.3L');

const BOTTOM = bars('bottom', 'Bottom, straight', 'Right through, as 3-16 or 2-20+1-16', LEG);
const TOP = bars('top', 'Top', 'Right through, as 2-12', LEG);
const SIDE = bars('side', 'Side face', 'On both faces together, as 2-12');

const CURTAILED = bars(
  'extra_bottom',
  'Bottom, curtailed',
  'In the middle of the span only, as 1-16',
  ask('extent', 'Their length', 'The whole length of the curtailed bars: mm or 0.7L'),
);
const CRANKED = bars(
  'bent_up',
  'Bottom, cranked',
  'Bent up near both supports, as 1-16',
  ask('bend_at', 'From the face', 'From the support to the foot of the slope: mm or L/7'),
);
const EXTRA_TOP = bars('extra_top', 'Extra at supports', 'At the top, as 2-16', PAST_FACE, {
  ...choose(
    'support',
    'Over',
    'Usual',
    'Which supports. For other bars over another, add a row with ⋯',
  ),
  choices: ['all', 'left', 'right', 'ends', 'inner', '2', '3'],
});

function spanBars(): BarAsk[] {
  const stirrups = needed(links('stirrups', 'Stirrups'));
  return [needed(BOTTOM), CURTAILED, CRANKED, needed(TOP), EXTRA_TOP, stirrups, SIDE];
}

function cantileverBars(): BarAsk[] {
  const extraTop = bars('extra_top', 'Extra at support', 'At the top, as 2-16', PAST_FACE);
  return [needed(TOP), extraTop, needed(BOTTOM), needed(links('stirrups', 'Stirrups', 2)), SIDE];
}

export function beamAsks(member: RawMapping): Asks {
  const isCantilever = asText(member.support) === 'cantilever';
  const spanHelp = 'Between the faces of the supports. Part several with a comma and a space';
  return {
    shape: [
      SIZE,
      choose('support', 'Kind', 'Simple', 'How it is held. Fixed is at both ends'),
      need('span', 'Clear span', isCantilever ? 'From the face of the support' : spanHelp),
      ask('centres', 'Or centres', 'From centre to centre of the supports, in place of the span'),
      need('support_width', 'Supports', 'Their width along the beam: one figure, or each in turn'),
      ...onlyIf(isCantilever, ask('back_span', 'Beam behind')),
      ...onlyIf(isCantilever, ask('end_depth', 'Depth at tip')),
    ],
    bars: isCantilever ? cantileverBars() : spanBars(),
    after: [ANCHORAGE, HOOKS],
  };
}

export function lintelAsks({ sunshade }: RawMapping): Asks {
  return {
    shape: [SIZE, need('opening', 'Opening'), need('bearing', 'Bearing')],
    bars: [needed(BOTTOM), CRANKED, needed(TOP), needed(links('stirrups', 'Stirrups'))],
    after: [
      ANCHORAGE,
      HOOKS,
      ask(
        'sunshade.projection',
        'Sunshade',
        'How far it stands out from the wall, if there is one',
      ),
      ...onlyIf(
        sunshade !== undefined,
        need('sunshade.thickness', 'Its thickness'),
        need('sunshade.main.bars', 'Its main bars', 'Out from the wall, as 8@150'),
        need('sunshade.distribution.bars', 'Its distribution', 'Along the wall, as 8@200'),
      ),
    ],
  };
}

const EDGES = ['1', '2'];
const SHARES = ['half', 'all', 'none'];
const CHAIRS = bars('chairs', 'Chairs', 'Under the top bars: size and spacing, as 10@1000');

function panelBars(spanning: string): BarAsk[] {
  const distributionHelp = 'Across the top bars, and the long way of a one-way slab, as 8@200';
  const distribution = bars('distribution', 'Distribution', distributionHelp);
  if (spanning === 'cantilever')
    return [needed(bars('main', 'Main, at the top', 'As 10@150', LEG)), distribution, CHAIRS];
  const longHelp = 'At the bottom of a two-way slab, as 8@175. One-way, use Distribution';
  return [
    needed(bars('main', 'Short way', 'At the bottom, across the short span, as 10@150', LEG)),
    ...onlyIf(spanning !== 'one-way', bars('cross', 'Long way', longHelp, LEG)),
    bars('top', 'Top extras', 'Over the supports, as 8@150', PAST_FACE, LEG),
    distribution,
    CHAIRS,
  ];
}

export function slabAsks({ spanning, continuous_edges: edges }: RawMapping): Asks {
  const isCantilever = asText(spanning) === 'cantilever';
  return {
    shape: [
      need('depth', 'Thickness', 'The overall depth of the slab'),
      choose('spanning', 'Kind', 'By sides'),
      need('span', isCantilever ? 'Projection' : 'Short span', 'Clear, from the support’s face'),
      need('length', isCantilever ? 'Length' : 'Long span', 'Clear, the other way'),
      need('support_width', 'Supports'),
      ...onlyIf(isCantilever, ask('back_span', 'Slab behind')),
      ...onlyIf(
        !isCantilever,
        { ...choose('continuous_edges.long', 'Cont. long edges', 'None'), choices: EDGES },
        { ...choose('continuous_edges.short', 'Cont. short edges', 'None'), choices: EDGES },
        choose('cranked', 'Bars cranked', 'No'),
      ),
      ...onlyIf(edges !== undefined, {
        ...choose('shared_bars.all', 'Shared top bars', 'Half'),
        choices: SHARES,
      }),
    ],
    bars: panelBars(asText(spanning)),
    after: [ANCHORAGE, HOOKS],
  };
}

export function stairAsks(member: RawMapping): Asks {
  const isLone = !isPlaced(member);
  const isTransverse = asText(member.spanning) === 'transverse';
  const landingsHelp = 'The clear lengths of the lower and the upper, as 1200, 1200';
  return {
    shape: [
      need('waist', 'Waist', 'The thickness of the flight, square to its soffit'),
      { ...ask('width', 'Flight width'), isNeeded: isLone },
      need('riser', 'Riser'),
      need('tread', 'Tread'),
      { ...ask('risers', 'Risers', 'How many, in a single flight'), isNeeded: isLone },
      ask('floor_height', 'Or floor height'),
      ask('landings', 'Landings', landingsHelp),
      need('support_width', 'Supports'),
    ],
    bars: [
      needed(bars('main', 'Main', 'At the bottom, along the flight, as 12@150', LEG)),
      needed(bars('distribution', 'Distribution', 'Across the flight, as 8@200')),
      bars('top', 'Top extras', 'At both ends, as 10@150', PAST_FACE, LEG),
      ...onlyIf(isTransverse, bars('landing', 'Landing', 'Across the stair, as 12@150', LEG)),
      CHAIRS,
    ],
    after: [ANCHORAGE, HOOKS],
  };
}
