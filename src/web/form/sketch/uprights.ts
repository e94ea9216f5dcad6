// Columns, piles and walls: from the side, and in section.
import { indices } from '../../../common/lists.js';
import { evenly } from '../../../rebar/spacing.js';
import {
  bar,
  countIn,
  detail,
  dot,
  dots,
  length,
  levels,
  link,
  outline,
  uprights,
  usual,
  type Drawing,
  type Part,
  type Typed,
} from './parts.js';

const OBLONG = 'M230 40h80v52h-80z';
const MOST_BARS = 16;
const [CENTRE_X, CENTRE_Y] = [270, 66];

function circle(radius: number): string {
  const half = `a${radius} ${radius} 0 1 0`;
  return `M${CENTRE_X - radius} ${CENTRE_Y}${half} ${2 * radius} 0${half} ${-2 * radius} 0`;
}

function roundSection(count: number): Part[] {
  const angles = indices(count).map((i) => (2 * Math.PI * i) / count);
  const bars = angles.map((a) => dot([CENTRE_X + 23 * Math.cos(a), CENTRE_Y + 23 * Math.sin(a)]));
  return [
    usual(length('diameter', [236, 122], [304, 122])),
    usual(link('bars.ties.ends bars.ties helix', circle(27))),
    usual(bar('bars.main', bars.join(''), [CENTRE_X + 23, CENTRE_Y], [326, 20])),
  ];
}

function oblongSection(count: number): Part[] {
  const hasSideBars = count >= 8;
  const inEachFace = evenly(240, 300, Math.ceil(count / 2) - (hasSideBars ? 1 : 0));
  const bars =
    dots(inEachFace, 50) + dots(inEachFace, 82) + dots(hasSideBars ? [240, 300] : [], 66);
  return [
    outline('size width depth', OBLONG, [270, 108]),
    usual(link('bars.ties.ends bars.ties', 'M236 46h68v40h-68z')),
    usual(bar('bars.main', bars, [300, 50], [316, 20])),
    link('bars.cross_links', 'M266 52v-5h7v38h-7v-5', [273, 60], [252, 20]),
    link('bars.inner_ties', 'M256 47h28v38h-28z', [284, 76], [326, 124]),
    detail(length('diameter', [230, 124], [310, 124])),
  ];
}

export function columnSketch(typed: Typed): Drawing {
  const count = countIn(typed('bars.main'), 4, MOST_BARS);
  const isRound = typed('diameter') !== '';
  const close = [...evenly(30, 60, 7), ...evenly(101, 121, 5)];
  const ends = typed('bars.ties.middle') ? close : evenly(30, 121, 19);
  const tops = typed('top') === 'roof' ? 'M82 30h12M110 30H98' : 'M82 30l3-6V4M110 30l-3-6V4';
  return {
    concrete: `M50 26h92v18h-26v80H76V44H50z${isRound ? circle(34) : OBLONG}`,
    parts: [
      usual(link('bars.ties.ends bars.ties', levels(ends, 80, 112), [112, 111], [160, 115])),
      link('bars.ties.middle', levels(evenly(70, 91, 3), 80, 112), [112, 80], [160, 84]),
      usual(bar('bars.main', uprights([82, 110], 30, 124) + tops)),
      usual(length('height', [40, 26], [40, 124])),
      length('floor_depth', [148, 26], [148, 44], [168, 39]),
      detail(length('bars.main.lap top', [118, 4], [118, 26], [146, 17])),
      detail(length('bars.ties.extent', [70, 101], [70, 124], [56, 98])),
      detail(
        bar('bars.main.foot footing_depth', 'M82 122v7H66M110 122v7h16', [126, 129], [196, 129]),
      ),
      ...(isRound ? roundSection(count) : oblongSection(count)),
    ],
  };
}

export function pileSketch(typed: Typed): Drawing {
  return {
    concrete: `M56 6h80v28H56zM80 34v94h32V34z${circle(34)}`,
    parts: [
      usual(link('bars.ties helix', levels(evenly(40, 122, 12), 84, 108), [108, 92], [160, 96])),
      usual(bar('bars.main', uprights([86, 106], 12, 124))),
      bar('bars.rings', levels([58, 108], 88, 104) + circle(19), [104, 58], [160, 62]),
      usual(length('length', [62, 34], [62, 128])),
      detail(length('bars.main.projection', [120, 12], [120, 34], [160, 27])),
      detail(bar('bars.main.leg', 'M86 12H72M106 12h14', [120, 12], [160, 16])),
      ...roundSection(countIn(typed('bars.main'), 6, MOST_BARS)),
    ],
  };
}

export function wallSketch(): Drawing {
  return {
    concrete: 'M44 24h140v84H44zM214 54h130v28H214z',
    parts: [
      usual(bar('bars.vertical', uprights(evenly(56, 88, 3), 28, 104), [72, 36], [72, 14])),
      usual(bar('bars.horizontal', levels(evenly(62, 92, 3), 48, 180), [148, 62], [148, 14])),
      usual(bar('bars.vertical', dots(evenly(226, 332, 7), 63) + dots(evenly(226, 332, 7), 73))),
      usual(link('bars.horizontal', levels([59, 77], 219, 339))),
      bar('bars.end_bars', 'M240 59h-21v18h21M318 59h21v18h-21', [339, 66], [324, 36]),
      link('bars.links', 'M276 59h6v18h-6', [282, 66], [264, 36]),
      bar('bars.starters bars.starters.foot', 'M120 90v24h12', [132, 114], [204, 112]),
      usual(length('height', [38, 24], [38, 108])),
      usual(length('length', [44, 128], [184, 128], [90, 124])),
      usual(length('thickness', [350, 54], [350, 82], [340, 98])),
    ],
  };
}

export function retainingWallSketch(): Drawing {
  const alongStem = evenly(24, 80, 5).flatMap((y) => [dot([164, y]), dot([175, y])]);
  const alongBase = dots(evenly(112, 262, 8), 104);
  return {
    concrete: 'M158 14h24v76h90v22H100V90h52z',
    parts: [
      usual(bar('bars.earth_face', 'M179 18v88h-30', [179, 26], [226, 26])),
      bar('bars.curtailed', 'M171 54v50', [171, 58], [226, 54]),
      bar('bars.front_face', 'M161 18l-4 86', [160, 34], [112, 34]),
      usual(bar('bars.horizontal', alongStem.join(''), [164, 66], [112, 62])),
      usual(bar('bars.toe', 'M104 108H268', [108, 108], [56, 116])),
      usual(bar('bars.heel', 'M104 94H268', [240, 94], [240, 78])),
      usual(bar('bars.distribution', alongBase, [112, 104], [56, 94])),
      detail(length('bars.curtailed.extent', [190, 54], [190, 90], [208, 72])),
      detail(bar('bars.earth_face.leg', 'M179 106h-30', [160, 106], [126, 82])),
      detail(
        bar('bars.toe.leg bars.heel.leg', uprights([104, 268], 94, 108), [268, 99], [290, 78]),
      ),
      usual(length('height', [326, 14], [326, 90])),
      usual(length('depth', [326, 90], [326, 112])),
      usual(length('toe', [100, 128], [152, 128])),
      usual(length('thickness', [152, 128], [182, 128])),
      usual(length('heel', [182, 128], [272, 128])),
      length('top_thickness', [158, 8], [182, 8], [138, 12]),
    ],
  };
}
