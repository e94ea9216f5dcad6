// A beam or lintel from the side, and its section.
import { first, indices, last, nonEmpty } from '../../../common/lists.js';
import { evenly } from '../../../rebar/spacing.js';
import {
  bar,
  countIn,
  detail,
  dots,
  length,
  link,
  outline,
  shareOf,
  uprights,
  usual,
  type Drawing,
  type Part,
  type Typed,
} from './parts.js';

const [LEFT, RIGHT, SUPPORT] = [12, 280, 20];
const [TOP, SOFFIT] = [38, 82];
const [TOP_BAR, BOTTOM_BAR] = [TOP + 6, SOFFIT - 6];
/** The rows of labels and dimensions. */
const [HIGH, LOW, BELOW, FOOT] = [12, 27, 103, 126];
const SECTION = `M306 ${TOP}h36V${SOFFIT}h-36z`;
const MOST_SPANS = 3;
const MOST_IN_A_ROW = 5;

interface Span {
  readonly from: number;
  readonly to: number;
  readonly clear: number;
}

interface Beam {
  readonly typed: Typed;
  readonly spans: readonly Span[];
  /** The first, which has the labels. */
  readonly span: Span;
  readonly isCantilever: boolean;
  /** A typed length along a span, in the sketch's units. */
  along(name: string, otherwise: number, most?: number): number;
}

function beamOf(typed: Typed): Beam {
  const isCantilever = typed('support') === 'cantilever';
  const lengths = (typed('span') || typed('spans') || typed('centres')).split(', ');
  const least = typed('support') === 'continuous' ? 2 : 1;
  const count = Math.min(Math.max(lengths.length, least), MOST_SPANS);
  const pitch = (RIGHT - LEFT - (isCantilever ? 0 : SUPPORT)) / count;
  const clear = pitch - SUPPORT;
  const starts = indices(count).map((i) => LEFT + SUPPORT + i * pitch);
  const spans = nonEmpty(starts.map((from) => ({ from, to: from + clear, clear })));
  const along: Beam['along'] = (name, otherwise, most) =>
    clear * shareOf(typed(name), lengths[0] || typed('opening'), otherwise, most);
  return { typed, spans, span: first(spans), isCantilever, along };
}

/** The left faces of the supports. */
function supportsOf({ spans, isCantilever }: Beam): number[] {
  return [LEFT, ...(isCantilever ? [] : spans.map(({ to }) => to))];
}

function lengths({ span: { from, to }, isCantilever }: Beam): Part[] {
  const farCentre = isCantilever ? to : to + SUPPORT / 2;
  return [
    usual(length('span spans opening', [from, FOOT], [to, FOOT])),
    length('centres', [from - SUPPORT / 2, FOOT], [farCentre, FOOT]),
    usual(length('support_width bearing', [LEFT, FOOT], [from, FOOT], [LEFT + 6, FOOT - 6])),
    detail(length('end_depth', [RIGHT + 6, TOP], [RIGHT + 6, SOFFIT], [RIGHT, LOW])),
    detail(length('back_span', [2, LOW + 4], [LEFT, LOW + 4], [24, LOW])),
  ];
}

function throughBars({ typed }: Beam): Part[] {
  const [start, end] = [LEFT + 5, RIGHT - 5];
  const legs = (y: number, rise: number, inset: number): string =>
    `M${start + inset} ${y}v${rise}M${end - inset} ${y}v${rise}`;
  const [bottomLegs, topLegs] = [legs(BOTTOM_BAR, -18, 4), legs(TOP_BAR, 18, 0)];
  const bottom = `M${start + 4} ${BOTTOM_BAR}H${end - 4}`;
  const top = `M${start} ${TOP_BAR}H${end}`;
  const ends = `M${start} ${TOP_BAR + 18}v-18h15M${end} ${TOP_BAR + 18}v-18h-15`;
  return [
    usual(
      bar(
        'bars.bottom',
        bottom + (typed('bars.bottom.leg') && bottomLegs),
        [120, BOTTOM_BAR],
        [120, BELOW + 10],
      ),
    ),
    usual(bar('bars.top', top + (typed('bars.top.leg') && topLegs), [112, TOP_BAR], [112, HIGH])),
    bar('bars.side', `M${start + 8} 60H${end - 8}`),
    detail(bar('bars.bottom.leg', bottomLegs, [end - 4, BOTTOM_BAR - 9], [end + 8, FOOT])),
    detail(bar('bars.top.leg', topLegs, [end, TOP_BAR + 9], [end + 14, FOOT])),
    detail(bar('anchorage hooks', ends, [end, TOP_BAR + 9], [end + 14, FOOT])),
  ];
}

function curtailedBars({ spans, along }: Beam): Part[] {
  const half = along('bars.extra_bottom.extent', 0.6, 1) / 2;
  const starts = spans.map(({ from, to }) => (from + to) / 2 - half);
  const [y, start] = [BOTTOM_BAR - 5, last(nonEmpty(starts))];
  const path = starts.map((x) => `M${x} ${y}h${2 * half}`).join('');
  return [
    bar('bars.extra_bottom', path, [start + 1.8 * half, y], [216, BELOW]),
    detail(length('bars.extra_bottom.extent', [start, y - 6], [start + 2 * half, y - 6])),
  ];
}

function crankedBars({ span: { from, to }, along }: Beam): Part[] {
  const [high, rise] = [TOP_BAR + 8, BOTTOM_BAR - TOP_BAR - 11];
  const foot = Math.max(along('bars.bent_up.bend_at', 0.2), rise - 10);
  const path =
    `M${from - 10} ${high}H${from + foot - rise}l${rise} ${rise}` +
    `H${to - foot}l${rise} ${-rise}H${to + 10}`;
  return [
    bar('bars.bent_up', path, [from + foot - rise / 3, high + (2 * rise) / 3], [76, BELOW - 4]),
    detail(
      length('bars.bent_up.bend_at', [from, BELOW + 8], [from + foot, BELOW + 8], [48, BELOW + 3]),
    ),
  ];
}

function extraTopBars(beam: Beam): Part[] {
  const past = beam.along('bars.extra_top.extent', 0.25, beam.isCantilever ? 1 : 0.5);
  const all = supportsOf(beam);
  const [start, end] = [all.slice(0, 1), all.slice(-1)];
  const named = new Map([
    ['left', start],
    ['right', end],
    ['ends', [...start, ...end]],
    ['inner', all.slice(1, -1)],
  ]);
  const over = beam.typed('bars.extra_top.support');
  const faces = named.get(over) ?? (Number(over) ? all.slice(Number(over) - 1, Number(over)) : all);
  const y = TOP_BAR + 4.5;
  const path = faces
    .map((x) => `M${Math.max(x - past, LEFT + 9)} ${y}H${Math.min(x + SUPPORT + past, RIGHT - 9)}`)
    .join('');
  const { from } = beam.span;
  return [
    bar('bars.extra_top bars.extra_top.support', path, [(faces[0] ?? LEFT) + 11, y], [30, HIGH]),
    detail(length('bars.extra_top.extent', [from, LOW + 5], [from + past, LOW + 5])),
  ];
}

function stirrups({ typed, spans, isCantilever, along }: Beam): Part[] {
  const zone = along('bars.stirrups.extent', isCantilever ? 0.5 : 1 / 3, isCantilever ? 1 : 0.5);
  const row = (from: number, to: number, pitch: number): number[] =>
    evenly(from, to, Math.max(2, Math.round((to - from) / pitch) + 1));
  const farZone = isCantilever ? 0 : zone;
  const close = spans.flatMap(({ from, to }) => [
    ...row(from + 3, from + zone, 8),
    ...(isCantilever ? [] : row(to - zone, to - 3, 8)),
  ]);
  const between = (pitch: number): number[] =>
    spans.flatMap(({ from, to }) => row(from + zone, to - farZone, pitch).slice(1, -1));
  const lines = (xs: readonly number[]): string => uprights(xs, TOP_BAR - 2, BOTTOM_BAR + 2);
  const wide = between(17);
  const ends = typed('bars.stirrups.middle') ? close : [...close, ...between(8)];
  const { to } = last(nonEmpty(spans));
  const [closeX, wideX] = [close.at(-3), wide.at(-1)];
  const [closeAt, wideAt] = isCantilever ? [172, 244] : [240, 176];
  const zoneFrom = isCantilever ? LEFT + SUPPORT : to - zone;
  return [
    usual(
      link('bars.stirrups.ends bars.stirrups', lines(ends), [closeX ?? to, 56], [closeAt, HIGH]),
    ),
    link('bars.stirrups.middle', lines(wide), [wideX ?? to, 56], [wideAt, LOW]),
    detail(length('bars.stirrups.extent', [zoneFrom, LOW + 5], [zoneFrom + zone, LOW + 5])),
  ];
}

function section({ typed }: Beam): Part[] {
  const row = (role: string, y: number): Part => {
    const count = countIn(typed(role), 2, MOST_IN_A_ROW);
    return bar(role, dots(evenly(314, 334, count), y));
  };
  return [
    outline('size width depth', SECTION, [324, BELOW - 5]),
    usual(link('bars.stirrups.ends bars.stirrups', `M310 ${TOP + 4}h28V${SOFFIT - 4}h-28z`)),
    usual(row('bars.top', TOP + 8)),
    usual(row('bars.bottom', SOFFIT - 8)),
    bar('bars.side', dots([314, 334], 60), [334, 58], [330, LOW]),
  ];
}

export function beamSketch(typed: Typed): Drawing {
  const beam = beamOf(typed);
  const supports = supportsOf(beam).map((x) => `M${x} ${SOFFIT}v22h${SUPPORT}v-22z`);
  return {
    concrete: `M${LEFT} ${TOP}H${RIGHT}V${SOFFIT}H${LEFT}z${supports.join('')}${SECTION}`,
    parts: [
      stirrups,
      throughBars,
      curtailedBars,
      crankedBars,
      extraTopBars,
      section,
      lengths,
    ].flatMap((partsOf) => partsOf(beam)),
  };
}
