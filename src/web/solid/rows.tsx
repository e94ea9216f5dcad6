import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { counted } from '../../common/lists.js';
import { SceneView } from '../ui/scene-view.js';
import { arrowKeys } from '../ui/widgets.js';
import { colouring, isChosen, type Look } from './look.js';
import type { Chosen, Solid, SolidMember, SolidRow } from './model.js';

/** Past this many rows in all, only one member's are listed at a time. */
const MOST_UNFOLDED = 60;
/** Of one member. The chosen row is listed wherever it comes. */
const MOST_ROWS = 300;

interface Props {
  readonly solid: Solid;
  readonly look: Look;
  choose(bars: Chosen): void;
}

interface RowProps {
  readonly row: SolidRow;
  readonly colour: string;
  readonly chosen: boolean;
  /** Tab stops at one row of a member, and the arrow keys reach the rest. */
  readonly isTabStop: boolean;
  choose(): void;
}

function Swatch({ colour }: { colour: string }): JSX.Element {
  return <span class="swatch" style={{ background: colour }} />;
}

function BarRow({ row, colour, chosen, isTabStop, choose }: RowProps): JSX.Element {
  const line = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    if (chosen) line.current?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);
  return (
    <tr ref={line} class={chosen ? 'chosen' : ''} onClick={choose}>
      <th scope="row">
        <button type="button" aria-pressed={chosen} tabIndex={isTabStop ? 0 : -1}>
          <Swatch colour={colour} />
          {row.mark}
        </button>
        <small class="words">{row.notes[0]}</small>
      </th>
      <td>
        <SceneView scene={row.sketch} label={`Shape of ${row.mark}`} />
      </td>
      {[row.size, row.count, row.cutLength, row.weight].map((figure, i) => (
        <td key={i} class="figure">
          {figure}
        </td>
      ))}
    </tr>
  );
}

function MemberRows({ solid, look, choose, member }: Props & { member: number }): JSX.Element {
  const rows = solid.members[member]?.rows ?? [];
  const colourOf = colouring(solid, look.colourBy);
  const tabStop = look.chosen?.member === member ? look.chosen.row : 0;
  const listed = [...rows.entries()].filter(([row]) => row < MOST_ROWS || row === tabStop);
  const unlisted = rows.length - listed.length;
  return (
    <tbody onKeyDown={arrowKeys}>
      {listed.map(([row, line]) => (
        <BarRow
          key={row}
          row={line}
          colour={colourOf({ member, row })}
          chosen={isChosen(look, { member, row })}
          isTabStop={row === tabStop}
          choose={() => choose({ member, row })}
        />
      ))}
      {unlisted > 0 && (
        <tr>
          <td colSpan={solid.head.length + 2} class="help">
            {counted(unlisted, 'more mark')}: pick a bar to list its row.
          </td>
        </tr>
      )}
    </tbody>
  );
}

interface HeadingProps {
  readonly member: SolidMember;
  readonly colour: string | undefined;
  readonly columns: number;
  readonly isUnfolded: boolean;
  fold(): void;
}

function Heading({ member, colour, columns, isUnfolded, fold }: HeadingProps): JSX.Element {
  return (
    <tbody class="heading">
      <tr>
        <th scope="rowgroup" colSpan={columns}>
          <button type="button" aria-expanded={isUnfolded} onClick={fold}>
            {colour && <Swatch colour={colour} />}
            {member.title}{' '}
            <small>
              {member.type.replace('-', ' ')}, {counted(member.rows.length, 'mark')}
            </small>
          </button>
        </th>
      </tr>
    </tbody>
  );
}

/** The schedule's rows for the bars that are in view, member by member. */
export function SolidRows(props: Props): JSX.Element {
  const { solid, look } = props;
  const { members, head } = solid;
  /** By title, as members move when the project is edited. */
  const [unfolded, setUnfolded] = useState<Readonly<Record<string, boolean>>>({});
  useEffect(() => setUnfolded({}), [look.chosen?.member]);
  const areFew =
    members.length === 1 || members.flatMap(({ rows }) => rows).length <= MOST_UNFOLDED;
  const colourOf = colouring(solid, 'member');
  const groups = members.map((each, member) => {
    if (each.rows.length === 0) return [];
    const isUnfolded = unfolded[each.title] ?? (areFew || look.chosen?.member === member);
    return [
      members.length > 1 && (
        <Heading
          key={each.title}
          member={each}
          colour={look.colourBy === 'member' ? colourOf({ member, row: 0 }) : undefined}
          columns={head.length + 2}
          isUnfolded={isUnfolded}
          fold={() => setUnfolded({ ...unfolded, [each.title]: !isUnfolded })}
        />
      ),
      isUnfolded && <MemberRows key={`${each.title} rows`} {...props} member={member} />,
    ];
  });
  return (
    <table class="schedule" aria-label="Bars in view">
      <thead>
        <tr>
          {['Mark', 'Shape', ...head].map((title, i) => (
            <th key={title} scope="col" class={i < 2 ? '' : 'figure'}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      {groups.flat()}
    </table>
  );
}
