import type { JSX } from 'preact';
import { IGNORE, type ColumnPick } from '../../input/table/told-columns.js';
import type { Offer, ToldColumn, UnderstoodColumn, UnderstoodTable } from '../table/reading.js';

interface Telling {
  readonly told: readonly ToldColumn[];
  setTold(told: readonly ToldColumn[]): void;
}

function isSame(one: ColumnPick, other: ColumnPick): boolean {
  return one.sheet === other.sheet && one.index === other.index && one.heading === other.heading;
}

interface ColumnProps extends Telling {
  readonly id: string;
  readonly column: UnderstoodColumn;
  readonly offers: readonly Offer[];
}

/** What the first choice says, which leaves the column to the reader. */
function untoldWords({ meaning, isFaulty }: UnderstoodColumn, isTold: boolean): string {
  if (isTold) return 'As its heading says';
  return meaning ?? (isFaulty ? 'Choose what it is…' : 'Not used');
}

function ColumnBox({ id, column, offers, told, setTold }: ColumnProps): JSX.Element {
  const { sheet, index, heading, letter, title, sample, meaning, isFaulty } = column;
  const chosen = told.find((each) => isSame(each, column))?.meaning ?? '';
  const choose = (picked: string): void => {
    const others = told.filter((each) => !isSame(each, column));
    setTold(picked ? [...others, { sheet, index, heading, meaning: picked }] : others);
  };
  const isRead = meaning !== undefined && chosen !== IGNORE;
  return (
    <div class="field">
      <label for={id}>
        <span class="kind">{letter}</span>
        <span title={title}>{title}</span>
        <small>{sample}</small>
      </label>
      <div class={`box ${isRead ? '' : 'idle'} ${chosen ? 'told' : ''}`}>
        <select
          id={id}
          aria-label={`Column ${letter}${title && `, ${title},`} is`}
          aria-invalid={isFaulty}
          title={meaning}
          value={chosen}
          onChange={(event) => choose(event.currentTarget.value)}
        >
          <option value="">{untoldWords(column, chosen !== '')}</option>
          <option value={IGNORE}>Ignore this column</option>
          {offers.map((offer) => (
            <optgroup key={offer.title} label={offer.title}>
              {offer.meanings.map((each) => (
                <option key={each.meaning} value={each.meaning}>
                  {each.words}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </div>
      {chosen && isRead && <p class="help">Read as: {meaning}</p>}
    </div>
  );
}

/** Each column of a table, with what it was taken for as the first of a list to choose from. */
export function UnderstoodColumns({
  tables,
  ...telling
}: Telling & { tables: readonly UnderstoodTable[] }): JSX.Element {
  return (
    <>
      {tables.map(({ title, columns, offers }, i) => (
        <section class="block" key={i}>
          <h3>
            {title || 'How each column was understood'} <small>Change any that is wrong.</small>
          </h3>
          <div class="understood">
            {columns.map((column) => (
              <ColumnBox
                key={column.index}
                id={`understood-${i}-${column.index}`}
                {...{ column, offers, ...telling }}
              />
            ))}
          </div>
        </section>
      ))}
    </>
  );
}
