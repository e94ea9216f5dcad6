import { indices } from '../../common/lists.js';
import { figure, KN, KNM, KPA } from '../../common/numbers.js';
import type { Vec2 } from '../../common/vectors.js';
import { activeCoefficient, RESTORING_SHARE } from '../../is456/stability.js';
import type { Calculation, Diagram, Step } from '../../model/calculation.js';
import { steelRequiredSteps } from '../common/flexure-working.js';
import { describeMaterials } from '../common/materials.js';
import { kN, kNm, kPa, mm, n } from '../common/working.js';
import { isLoaded, type LoadedWall } from './brief/index.js';
import type { Soil } from './brief/soil.js';
import { partsOf, stemOf, type Cantilever } from './demand.js';
import { describeProfile, type WallDesign } from './design/index.js';
import { baseWidth } from './geometry.js';
import { mainCoursesOf, type PlacedWall } from './place/index.js';
import { steelAtRoot } from './results.js';
import {
  basePressure,
  deadWeights,
  forceOf,
  momentOf,
  passiveDepths,
  passiveResistance,
  restoringMoment,
  resultant,
  slidingResistance,
  wholeThrust,
  type Force,
  type Loading,
} from './stability.js';
import { flexureCheck } from './verify/cantilever.js';
import { loadingsOf } from './verify/stability.js';

type Part = Calculation['parts'][number];

/** From mm, and from N/mm³. */
const M = 1e3;
const KN_PER_M3 = 1e6;

const DIAGRAM_POINTS = 100;

const LOADING_WORDS: Readonly<Record<Loading, string>> = {
  none: 'no surcharge',
  behind: 'surcharge behind the heel',
  over: 'surcharge over the heel',
};

function soilInputs(soil: Soil): Calculation['inputs'] {
  const { density, frictionAngle, baseFriction, surcharge, bearingCapacity } = soil;
  return [
    ['Fill', n`γ = ${density * KN_PER_M3} kN/m³, φ = ${frictionAngle}°`],
    ['Friction under the base', n`μ = ${baseFriction}`],
    ['Surcharge', kPa(surcharge)],
    ['Safe bearing capacity', bearingCapacity ? kPa(bearingCapacity) : 'not given'],
  ];
}

function forceStep({ name, force, arm }: Force): Step {
  return { name, numbers: n`${force / KN} kN × ${arm / M} m`, result: kNm(force * arm) };
}

function thrustPart(wall: LoadedWall): Part {
  const { soil, profile } = wall;
  const ka = activeCoefficient(soil.frictionAngle);
  const h = (profile.height + profile.depth) / M;
  const thrust = wholeThrust(wall);
  return {
    title: 'Earth pressure on a metre of wall, to the underside of the base',
    steps: [
      { name: 'Ka', formula: '(1 − sin φ) / (1 + sin φ)', result: n`${ka}`, clause: 'Rankine' },
      {
        name: 'Thrust P',
        formula: 'Ka γ h² / 2 + Ka q h',
        numbers: n`${ka} × (${soil.density * KN_PER_M3} × ${h}² / 2 + ${soil.surcharge * KPA} × ${h})`,
        result: kN(forceOf(thrust)),
      },
      ...thrust.filter(({ force }) => force > 0).map(forceStep),
      { name: 'Overturning moment Mo', result: kNm(momentOf(thrust)) },
    ],
  };
}

function passiveSteps(wall: LoadedWall): Step[] {
  if (!wall.profile.key) return [];
  const { density, frictionAngle } = wall.soil;
  const [from, to] = passiveDepths(wall);
  const kp = 1 / activeCoefficient(frictionAngle);
  return [
    {
      name: 'Passive resistance Pp',
      formula: 'Kp γ (h2² − h1²) / 2, where h2 = h1 + key + min(a tan φ, 2 key), a from the toe',
      numbers: n`${kp} × ${density * KN_PER_M3} × (${to / M}² − ${from / M}²) / 2`,
      result: kN(passiveResistance(wall)),
    },
  ];
}

function pressureStep(wall: LoadedWall, loading: Loading): Step {
  const { weight, eccentricity } = resultant(wall, loading);
  const { toe, heel } = basePressure(wall, loading);
  const width = baseWidth(wall.profile) / M;
  return {
    name: `Pressure, ${LOADING_WORDS[loading]}`,
    formula: '(W / B) (1 ± 6 e / B), at the toe and the heel',
    numbers: n`(${weight / KN} / ${width}) × (1 ± 6 × ${eccentricity / M} / ${width})`,
    result: `${figure(toe * KPA)}, ${kPa(heel)}`,
  };
}

function stabilityPart(wall: LoadedWall): Part {
  const weights = deadWeights(wall);
  const weight = forceOf(weights) / KN;
  const passive = passiveResistance(wall) / KN;
  return {
    title: 'Stability, with moments about the edge of the toe',
    steps: [
      ...weights.map(forceStep),
      {
        name: 'Restoring moment',
        formula: '0.9 Σ W x, against 1.4 Mo',
        numbers: n`${RESTORING_SHARE} × ${momentOf(weights) / KNM}`,
        result: kNm(restoringMoment(wall)),
        clause: 'cl. 20.1',
      },
      ...passiveSteps(wall),
      {
        name: 'Resistance to sliding',
        formula: '0.9 (μ W + Pp), against 1.4 P',
        numbers: n`${RESTORING_SHARE} × (${wall.soil.baseFriction} × ${weight} + ${passive})`,
        result: kN(slidingResistance(wall)),
        clause: 'cl. 20.2',
      },
      ...loadingsOf(wall).map((loading) => pressureStep(wall, loading)),
    ],
  };
}

const LOADS_ON = {
  stem: 'Ka γ H³ / 6 + Ka q H² / 2',
  toe: "the soil's pressure, less its own weight",
  heel: "the fill, the surcharge and its own weight, less the soil's pressure",
  key: 'Pp, or P if that is less, at two thirds of its depth',
};

function cantileverPart(wall: LoadedWall, part: Cantilever, placed: PlacedWall): Part {
  const { method, loadFactors } = wall.settings;
  const { moment, shear } = part.actionsAt(0);
  const section = steelAtRoot(wall, part, placed)?.section;
  const factors = n`factored by ${loadFactors.dead}, and by ${loadFactors.live} for the surcharge`;
  const steel = section
    ? steelRequiredSteps(method, section, moment, method.steelRequired(section, moment))
    : [];
  return {
    title: `The ${part.name}, ${mm(part.length)} long`,
    steps: [
      {
        name: 'Moment at its root',
        formula: LOADS_ON[part.name],
        numbers: factors,
        result: kNm(moment),
      },
      { name: 'Shear at its root', result: kN(shear) },
      ...steel,
    ],
  };
}

function stemDiagram(wall: LoadedWall, placed: PlacedWall): Diagram {
  const part = stemOf(wall);
  const stem = { wall, part, courses: mainCoursesOf(placed) };
  const heights = indices(DIAGRAM_POINTS + 1).map((i) => (i * part.length) / DIAGRAM_POINTS);
  const curve = (kind: 'demand' | 'capacity'): Vec2[] =>
    heights.map((out) => [out / M, flexureCheck(stem, out)[kind]]);
  return {
    title: 'Bending in the stem',
    xLabel: 'Height above the base, m',
    yLabel: 'Moment, kNm/m',
    curves: [
      { name: 'Moment', kind: 'demand', points: curve('demand') },
      { name: 'Resistance', kind: 'capacity', points: curve('capacity') },
    ],
  };
}

export function wallCalculation({ wall, placed }: WallDesign): Calculation {
  const inputs: Calculation['inputs'] = [
    ['Length', mm(wall.length)],
    ['Height of the stem', mm(wall.height)],
    ['Section', describeProfile(wall.profile)],
    ['Materials', describeMaterials(wall.materials)],
  ];
  if (!isLoaded(wall)) return { inputs, parts: [], diagrams: [] };
  const parts = partsOf(wall).filter(({ length }) => length > 0);
  return {
    inputs: [...inputs, ...soilInputs(wall.soil)],
    parts: [
      thrustPart(wall),
      stabilityPart(wall),
      ...parts.map((part) => cantileverPart(wall, part, placed)),
    ],
    diagrams: [stemDiagram(wall, placed)],
  };
}
