// A slab in plan and in section across its short span; and a stair's flight.
import { evenly } from '../../../rebar/spacing.js';
import {
  bar,
  detail,
  dot,
  dots,
  length,
  levels,
  shareOf,
  uprights,
  usual,
  type Drawing,
  type Part,
  type Typed,
} from './parts.js';

const PLAN = 'M42 22h116v84H42zM49 29v70h102V29z';
const CANTILEVER_PLAN = 'M42 22h116v77H42zM42 29h116';
const ENDS = 'bars.main.leg bars.cross.leg anchorage hooks';

/** `end` is where the main bars stop. */
function plan(end: number): Part[] {
  return [
    usual(length('span spans centres', [36, 29], [36, 99])),
    usual(length('length centre_length', [49, 124], [151, 124])),
    usual(bar('bars.main', uprights(evenly(60, 84, 3), 25, end), [72, 38], [72, 13])),
    bar('bars.cross', levels(evenly(66, 90, 3), 45, 155), [128, 66], [132, 13]),
    detail(bar('continuous_edges.long shared_bars.all', levels([22, 106], 42, 158))),
    detail(bar('continuous_edges.short', uprights([42, 158], 22, 106))),
  ];
}

function panelSection(typed: Typed): Part[] {
  const past = 124 * shareOf(typed('bars.top.extent'), typed('span'), 0.25);
  const tops = `M194 52H${206 + past}M342 52H${330 - past}`;
  const underTops = dots([212, 224, 312, 324], 56);
  return [
    usual(bar('bars.main', 'M194 73H342', [244, 73], [240, 100])),
    bar('bars.cross', dots(evenly(214, 322, 8), 69)),
    bar('cranked', 'M197 55h20l15 15h72l15-15h20'),
    bar('bars.top', tops, [214, 52], [212, 18]),
    bar('bars.distribution', underTops, [312, 56], [312, 18]),
    bar('bars.chairs', 'M214 71h4V58h10v13h4', [228, 62], [262, 33]),
    detail(length('bars.top.extent', [206, 41], [206 + past, 41])),
    detail(bar('bars.top.leg', uprights([194, 342], 52, 68), [342, 60], [334, 33])),
    detail(bar(ENDS, uprights([194, 342], 57, 73), [342, 64], [334, 33])),
  ];
}

function cantileverSection(): Part[] {
  return [
    usual(bar('bars.main', 'M194 52H342', [250, 52], [236, 18])),
    bar('bars.distribution', dots(evenly(214, 336, 9), 56), [305, 56], [312, 18]),
    bar('bars.chairs', 'M250 74h4V58h10v16h4', [264, 66], [270, 100]),
    detail(bar(ENDS, 'M194 52v30', [194, 62], [186, 33])),
    detail(length('back_span', [166, 41], [190, 41])),
  ];
}

export function slabSketch(typed: Typed): Drawing {
  const isCantilever = typed('spanning') === 'cantilever';
  const section = `M190 47H346V78H190zM190 78v26h16V78z${isCantilever ? '' : 'M330 78v26h16V78z'}`;
  const isCranked = /^(true|yes)$/i.test(typed('cranked'));
  const inSection = isCantilever ? cantileverSection() : panelSection(typed);
  return {
    concrete: (isCantilever ? CANTILEVER_PLAN : PLAN) + section,
    parts: [
      ...plan(isCantilever ? 96 : 103),
      ...inSection.map((part) => (part.names[0] === 'cranked' && !isCranked ? detail(part) : part)),
      usual(length('depth', [185, 47], [185, 78], [172, 66])),
      usual(length('support_width', [190, 124], [206, 124])),
    ],
  };
}

export function stairSketch(): Drawing {
  const steps = 'v-12h30'.repeat(5);
  const across = evenly(0, 1, 7).map((share) => dot([104 + 126 * share, 96 - 50.4 * share]));
  return {
    concrete: `M20 90h70${steps}H330v34h-18V48H240L90 108H38v14H20z`,
    parts: [
      usual(bar('bars.main', 'M25 104H89L262 35M226 44H325', [170, 72], [196, 100])),
      usual(bar('bars.distribution', across.join(''), [209, 54], [250, 82])),
      bar('bars.top', 'M25 94H96M325 34H266', [50, 94], [40, 64]),
      bar('bars.landing', dots(evenly(262, 306, 4), 41), [291, 41], [286, 66]),
      detail(bar('bars.chairs', 'M58 103h3v-8h8v8h3', [65, 96], [84, 50])),
      detail(length('bars.top.extent', [38, 84], [88, 84])),
      detail(bar('bars.main.leg anchorage hooks', 'M25 104v-9M325 44v-9', [325, 39], [330, 14])),
      detail(bar('bars.top.leg', 'M25 94v9M325 34v9', [325, 39], [330, 14])),
      usual(length('waist', [146, 66], [152, 83], [150, 106])),
      usual(length('riser', [114, 66], [114, 78], [100, 70])),
      usual(length('tread', [150, 48], [180, 48])),
      detail(length('risers floor_height', [350, 30], [350, 90], [330, 100])),
      length('landings', [240, 22], [312, 22]),
      usual(length('support_width', [20, 128], [38, 128], [56, 128])),
    ],
  };
}
