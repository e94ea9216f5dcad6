import { groupBy, indices, largest, sum } from '../../../common/lists.js';
import { ductileSteelRatios, jointAnchorage, LEAST_DUCTILE_GRADE } from '../../../is456/ductile.js';
import { check, type Check } from '../../../model/calculation.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import { ductileSteelWarnings } from '../../common/materials.js';
import { governing } from '../../common/verdict.js';
import type { Face } from '../bars.js';
import { isDuctile } from '../brief/index.js';
import { describePlace, spanAt, type Beam, type Span } from '../geometry/index.js';
import { lapClearance } from '../place/laps/rules.js';
import { linkChecks } from './ductile-links.js';
import { endsOf, type SupportFace } from './span-ends.js';
import { anchorageFrom, lapsOf, presentArea, reinforcedAt, runsAt, type Run } from './steel.js';

export const DUCTILE_NOT_CHECKED =
  'The frame-level rules of IS 13920: shear from plastic hinges (cl. 6.3.3), strong column and weak beam (cl. 7.2), ' +
  'the width of the beam against its columns, and shear in the joints (cl. 9).';

export function ductileWarnings({
  width,
  depth,
  brief: {
    materials: { concrete, steel, linkSteel },
  },
}: Beam): string[] {
  return [
    ...(width / depth < 0.3
      ? ['IS 13920 cl. 6.1 prefers a width of more than 0.3 times the depth.']
      : []),
    ...[steel, linkSteel].flatMap(ductileSteelWarnings),
    ...(concrete.fck < LEAST_DUCTILE_GRADE
      ? [`IS 13920 cl. 5.2 asks for at least M${LEAST_DUCTILE_GRADE}.`]
      : []),
  ];
}

/** IS 13920 cl. 6.1. A cantilever forms no hinges between joints, so only its width is limited. */
export function ductileSizeChecks(beam: Beam): Check[] {
  if (!isDuctile(beam.brief)) return [];
  return [
    check({
      name: 'ductile width',
      clause: 'IS 13920 cl. 6.1',
      unit: 'mm',
      demand: 200,
      capacity: beam.width,
      remedy: 'Use a wider beam.',
    }),
    ...governing(
      beam.spans
        .filter(({ kind }) => kind !== 'cantilever')
        .map(({ from, to, name }) =>
          check({
            name: 'ductile depth',
            clause: 'IS 13920 cl. 6.1',
            unit: 'mm',
            demand: beam.depth,
            capacity: (to - from) / 4,
            where: name && `in ${name}`,
            remedy: 'The depth may be no more than a quarter of the clear span.',
          }),
        ),
    ),
  ];
}

/** The bars of one face at one section. Areas are in mm². */
interface FaceSteel {
  readonly area: number;
  readonly bd: number;
  /** How many are of 12 mm or more. */
  readonly bars: number;
  readonly where: string;
}

const ADD_BARS = 'Add bars to that face.';

function faceSteel(beam: Beam, runs: readonly Run[], span: Span, face: Face, x: number): FaceSteel {
  const here = reinforcedAt(beam, runs, span, face, x, presentArea);
  return {
    area: here.steel.tension,
    bd: beam.width * here.section.effectiveDepth,
    bars: sum(here.runs, (run) => (run.diameter >= 12 ? run.ys.length : 0)),
    where: `in the ${face} face ${describePlace(span, x)}`,
  };
}

/** `heaviest` is the most top steel at either joint of the span. */
function faceChecks(beam: Beam, { area, bd, bars, where }: FaceSteel, heaviest: number): Check[] {
  const { concrete, steel } = beam.brief.materials;
  const { least, most } = ductileSteelRatios(concrete, steel);
  return [
    check({
      name: 'two 12 mm bars',
      clause: 'IS 13920 cl. 6.2.1(a)',
      unit: '',
      demand: 2,
      capacity: bars,
      where,
      remedy: ADD_BARS,
    }),
    check({
      name: 'ductile minimum steel',
      clause: 'IS 13920 cl. 6.2.1(b), 6.2.4',
      unit: 'mm²',
      demand: Math.max(least * bd, heaviest / 4),
      capacity: area,
      where,
      remedy: ADD_BARS,
    }),
    check({
      name: 'ductile maximum steel',
      clause: 'IS 13920 cl. 6.2.2',
      unit: 'mm²',
      demand: area,
      capacity: most * bd,
      where,
      remedy: 'Use a larger section.',
    }),
  ];
}

/** IS 13920 cl. 6.2.1 to 6.2.4, at each face of a support and at each eighth of the span. */
function spanSteelChecks(beam: Beam, runs: readonly Run[], span: Span): Check[] {
  const at = (face: Face, x: number): FaceSteel => faceSteel(beam, runs, span, face, x);
  const joints = endsOf(span).map(({ x }) => x);
  const eighths = indices(7).map((i) => span.from + ((i + 1) * (span.to - span.from)) / 8);
  const heaviest = largest(joints, (x) => at('top', x).area);
  const faces = [...joints, ...eighths].flatMap((x) => [at('top', x), at('bottom', x)]);
  const atJoints = joints.map((x) =>
    check({
      name: 'bottom steel at a joint',
      clause: 'IS 13920 cl. 6.2.3',
      unit: 'mm²',
      demand: at('top', x).area / 2,
      capacity: at('bottom', x).area,
      where: describePlace(span, x),
      remedy: ADD_BARS,
    }),
  );
  return [...faces.flatMap((face) => faceChecks(beam, face, heaviest)), ...atJoints];
}

function steelChecks(beam: Beam, runs: readonly Run[]): Check[] {
  const all = beam.spans.flatMap((span) => spanSteelChecks(beam, runs, span));
  return [...groupBy(all, ({ name }) => name).values()].flatMap(governing);
}

/**
 * IS 13920 cl. 6.2.5: Ld + 10φ past the inner face of an outer column, less the 8φ that a bend is
 * allowed.
 */
function jointCheck(run: Run, { span, x, outward }: SupportFace): Check {
  const bent = (outward < 0 ? run.before : run.after) > 0;
  return check({
    name: 'anchorage in the joint',
    clause: 'IS 13920 cl. 6.2.5',
    unit: 'mm',
    where: `of the ${run.face} bars ${describePlace(span, x)}`,
    demand: jointAnchorage(run.development, run.diameter) - (bent ? 8 * run.diameter : 0),
    capacity: anchorageFrom(run, x, outward),
    remedy: 'Lengthen the legs, or use smaller bars or a wider column.',
  });
}

function jointChecks(beam: Beam, runs: readonly Run[]): Check[] {
  const outerJoints = beam.spans.flatMap(endsOf).filter(({ support }) => support.outer);
  return governing(
    outerJoints.flatMap((end) => {
      const entering = [...runsAt(runs, 'top', end.x), ...runsAt(runs, 'bottom', end.x)];
      return entering.map((run) => jointCheck(run, end));
    }),
  );
}

/**
 * The rules of IS 13920 that one beam can be held to. The spacing of its links is checked with its
 * shear.
 */
export function ductileChecks(beam: Beam, runs: readonly Run[], sets: readonly BarSet[]): Check[] {
  const laps = lapsOf(beam, runs)
    .filter(({ run }) => run.face !== 'side')
    .map(({ from, to, centre }) =>
      check({
        name: 'lap position',
        clause: 'IS 13920 cl. 6.2.6.1',
        unit: 'mm',
        demand: to - from,
        capacity: Math.max(to - from + lapClearance(beam, from, to), 0),
        where: describePlace(spanAt(beam, centre), centre),
        remedy: 'A lap must lie in the middle half of a span, and 2d clear of the supports.',
      }),
    );
  return [
    ...ductileSizeChecks(beam),
    ...steelChecks(beam, runs),
    // In a building, the anchorage is checked in the real joint.
    ...(beam.brief.surroundings ? [] : jointChecks(beam, runs)),
    ...linkChecks(sets),
    ...governing(laps),
  ];
}
