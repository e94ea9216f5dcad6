import type { JSX } from 'preact';
import type { RawMapping } from '../../../input/structure.js';
import { ownValue } from '../../document/values.js';
import { HEIGHT, typedIn, WIDTH, type Part, type Point, type Typed } from './parts.js';
import { SKETCHES } from './sketches.js';

/** The box that is being typed in: its dotted name, and what it is for. */
export interface Pointer {
  readonly part: string;
  readonly help: string;
}

const LONGEST_LABEL = 14;
/** About half the width of a letter, in the sketch's units. */
const HALF_A_LETTER = 3.3;
const AT_REST = 'Not to scale. It points at the part that you are typing.';

/** The parts for a box; or for a key of some bars that has no part, such as a mark, those bars. */
function pointedAt(parts: readonly Part[], name = ''): Part[] {
  const named = (wanted: string): Part[] => parts.filter(({ names }) => names.includes(wanted));
  const own = named(name);
  return own.length > 0 ? own : named(name.replace(/\.\w+$/, ''));
}

function labelOf({ names }: Part, typed: Typed): string {
  const isApart = names.includes('size') && names.includes('width') && !typed('size');
  const sides = ['width', 'depth'].map(typed).filter(Boolean).join('x');
  const text = isApart ? sides : (names.map(typed).find(Boolean) ?? '');
  return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
}

/** A leader leaves its label on the side nearest its tip. */
function leader([x, y]: Point, [tipX, tipY]: Point, halfWidth: number): string {
  const isBeside = Math.abs(tipY - (y - 4)) < 9;
  const level = `${x + Math.sign(tipX - x) * (halfWidth + 2)} ${y - 4}`;
  const upright = `${x} ${tipY > y ? y + 3 : y - 11}`;
  return `M${isBeside ? level : upright}L${tipX} ${tipY}`;
}

interface PartProps {
  readonly part: Part;
  readonly text: string;
  readonly isActive: boolean;
  /** Whether the box in hand is about these bars, as a crank's place is. */
  readonly isConcerned: boolean;
}

function Label({ part: { label, tip }, text, isActive }: PartProps): JSX.Element | null {
  const words = text || (isActive ? '?' : '');
  if (!label || !words) return null;
  const half = words.length * HALF_A_LETTER;
  const x = Math.min(Math.max(label[0], half), WIDTH - half);
  return (
    <>
      {tip && <path class="leader" d={leader([x, label[1]], tip, half)} />}
      {tip && isActive && <circle cx={tip[0]} cy={tip[1]} r="5" />}
      <text x={x} y={label[1]}>
        {words}
      </text>
    </>
  );
}

function PartView(props: PartProps): JSX.Element | null {
  const { part, text, isActive, isConcerned } = props;
  const isShown = part.showing === 'usual' || (part.showing === 'given' && text !== '');
  if (!isShown && !isActive && !isConcerned) return null;
  const standing = text ? 'given' : 'blank';
  return (
    <g class={`is-${part.kind} ${isActive ? 'active' : standing}`} data-part={part.names[0]}>
      <path d={part.path} />
      <Label {...props} />
    </g>
  );
}

interface Props {
  readonly type: string;
  readonly member: RawMapping;
  readonly pointer: Pointer | undefined;
}

/** A member as far as it has been typed, with the part in hand picked out and explained. */
export function Sketch({ type, member, pointer }: Props): JSX.Element {
  const typed = typedIn(member);
  const drawing = ownValue(SKETCHES, type)?.(typed);
  const parts = drawing?.parts ?? [];
  const active = pointedAt(parts, pointer?.part);
  const inOrder = [...parts.filter((part) => !active.includes(part)), ...active];
  const about = pointer?.help ?? (drawing ? AT_REST : 'Each bar has a length, or a shape code.');
  return (
    <figure class="sketch">
      {drawing && (
        <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`Sketch of the ${type}`}>
          <path class="concrete" d={drawing.concrete} />
          {inOrder.map((part, i) => (
            <PartView
              key={i}
              part={part}
              text={labelOf(part, typed)}
              isActive={active.includes(part)}
              isConcerned={part.names.some((name) => !!pointer?.part.startsWith(`${name}.`))}
            />
          ))}
        </svg>
      )}
      <figcaption>{about}</figcaption>
    </figure>
  );
}
