import type { JSX } from 'preact';
import { groupBy } from '../../common/lists.js';
import { firstIf, lowestFirst } from '../../common/ranking.js';
import type { RawMapping } from '../../input/structure.js';
import { stemOf } from '../client/files.js';
import { starters, type Example } from '../client/parts.js';
import type { Way } from '../document/ways.js';
import { labelOf } from '../form/slot.js';
import { addBlank, addStarter, type Desk } from '../state/commands.js';
import { about, titleOf, typeIn } from './examples.js';

/** A small picture, as SVG path data. */
type Glyph = readonly [concrete: string, bars: string];

const SECTION_GLYPH: Glyph = ['M15 2h18v28H15z', 'M19 6h10v20H19zM22 23h.1M26 23h.1'];

/** For each starter, or failing that for its type. The types are offered in this order. */
const GLYPHS: Readonly<Record<string, Glyph>> = {
  beam: ['M3 9h42v12H3zM3 21v8h6v-8M39 21v8h6v-8', 'M6 12v6h36v-6M15 12v6M24 12v6M33 12v6'],
  cantilever: ['M3 2v28h8V19h34V9H11V2z', 'M7 24V12h35v4M18 12v4M26 12v4M34 12v4'],
  'continuous-beam': [
    'M1 10h46v10H1zM1 20v8h5v-8M21.5 20v8h5v-8M42 20v8h5v-8',
    'M4 13v4h40v-4M15 13h18',
  ],
  'flanged-beam': ['M4 4h40v7H31v18H17V11H4z', 'M20 7h8v19h-8z'],
  'tapered-cantilever': ['M3 2v28h8v-7l34-9V8H11V2z', 'M7 24V11h35M17 11v7M25 11v5M33 11v3'],
  'torsion-beam': [
    'M17 5h14v22H17zM11 24a17 17 0 0 1 0-16M7 9l4-1 1 4M37 8a17 17 0 0 1 0 16M41 23l-4 1-1-4',
    'M20 8h8v16h-8z',
  ],
  lintel: ['M6 9h36v8H6zM2 30h10V17M46 30H36V17M2 3h44', 'M9 11v3h30v-3'],
  slab: ['M5 3h38v26H5z', 'M12 6v20M20 6v20M28 6v20M36 6v20'],
  'two-way-slab': ['M5 3h38v26H5z', 'M9 10h30M9 16h30M9 22h30M16 6v20M24 6v20M32 6v20'],
  stair: ['M3 24h9v-6h8v-6h8V6h17v6H33L13 29H3z', 'M5 27h7L32 9h11'],
  column: ['M17 2h14v28H17z', 'M21 2v28M27 2v28M21 8h6M21 16h6M21 24h6'],
  footing: ['M19 2v17H4v10h40V19H29V2', 'M7 22v4h34v-4M22 4v20h-5M26 4v20h5'],
  'combined-footing': ['M8 2v17H2v10h44V19h-6V2h-6v17H14V2z', 'M5 22h38M5 26h38M11 4v20M37 4v20'],
  'pile-cap': ['M20 2v8H6v12h36V10H28V2M10 22v8h7v-8M31 22v8h7v-8', 'M9 13v6h30v-6M24 4v13'],
  pile: ['M12 2h24v6H12zM19 8v22h10V8', 'M22 4v24M26 4v24M22 11l4 3-4 3 4 3-4 3 4 3'],
  raft: ['M9 6v12H2v10h44V18h-7V6h-5v12H14V6z', 'M5 21h38v4H5zM11.5 8v16M36.5 8v16'],
  'retaining-wall': ['M19 2l-2 22H8v6h32v-6H24V2zM24 3h20', 'M22 4v23H11M14 26h23'],
  wall: ['M6 3h36v26H6zM26 10h10v10H26z', 'M11 5v22M17 5v22M23 5v22M8 7h32M8 15h16M8 24h32'],
  section: SECTION_GLYPH,
  bars: ['', 'M5 6h38M5 12v6h38v-6M5 27h12l6-4h20'],
};

/** A type with no glyph goes last. */
function placeOfType(type: string): number {
  return [...Object.keys(GLYPHS), type].indexOf(type);
}

/** Type by type, each led by the plain starter that bears its name. */
function orderedStarters(): Example[] {
  const types = [...groupBy(starters, typeIn)].sort(lowestFirst(([type]) => placeOfType(type)));
  return types.flatMap(([type, some]) =>
    some.toSorted(firstIf(({ name }) => stemOf(name) === type)),
  );
}

/** What can be read off a drawing, by its glyph, with the usual first mark. The commonest lead. */
const BLANKS: Readonly<Record<string, RawMapping>> = {
  beam: { id: 'B1', type: 'beam' },
  slab: { id: 'S1', type: 'slab' },
  column: { id: 'C1', type: 'column' },
  footing: { id: 'F1', type: 'footing' },
  stair: { id: 'ST1', type: 'stair' },
  lintel: { id: 'L1', type: 'lintel' },
  cantilever: { id: 'B1', type: 'beam', support: 'cantilever' },
  'continuous-beam': { id: 'B1', type: 'beam', support: 'continuous' },
  'combined-footing': { id: 'CF1', type: 'combined-footing' },
  'pile-cap': { id: 'PC1', type: 'pile-cap' },
  pile: { id: 'P1', type: 'pile' },
  raft: { id: 'R1', type: 'raft' },
  'retaining-wall': { id: 'RW1', type: 'retaining-wall' },
  wall: { id: 'W1', type: 'wall' },
  bars: { id: 'LB1', type: 'bars' },
};

/** A kind of member that can be added. */
export interface Kind {
  readonly title: string;
  readonly about?: string;
  readonly glyph: Glyph;
  add(): void;
}

export function kindsFor(desk: Desk, way: Way): Kind[] {
  if (way === 'drawn')
    return Object.entries(BLANKS).map(([name, blank]) => ({
      title: labelOf(name),
      glyph: GLYPHS[name] ?? SECTION_GLYPH,
      add: () => addBlank(desk, blank),
    }));
  return orderedStarters().map((starter) => ({
    title: titleOf(starter),
    about: about(starter),
    glyph: GLYPHS[stemOf(starter.name)] ?? GLYPHS[typeIn(starter)] ?? SECTION_GLYPH,
    add: () => addStarter(desk, starter),
  }));
}

function Tile({ kind }: { kind: Kind }): JSX.Element {
  const [concrete, bars] = kind.glyph;
  return (
    <button type="button" class="tile starter" title={kind.about} onClick={kind.add}>
      <svg viewBox="0 0 48 32" aria-hidden="true">
        <path d={concrete} />
        <path class="steel" d={bars} />
      </svg>
      <b>{kind.title}</b>
    </button>
  );
}

export function Starters({ desk, way }: { desk: Desk; way: Way }): JSX.Element {
  return (
    <div class="tiles starters">
      {kindsFor(desk, way).map((kind) => (
        <Tile key={kind.title} kind={kind} />
      ))}
    </div>
  );
}
