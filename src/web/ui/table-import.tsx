import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted, indices, inWords } from '../../common/lists.js';
import { describeProblem, type Problem } from '../../input/problems.js';
import type { Row, Sheet } from '../../input/table/sheet.js';
import type { ProjectSchema } from '../../project/json-schema.js';
import { useAsked } from '../client/use-asked.js';
import { quickWorker } from '../client/use-engine.js';
import type { Book, TableChoices, TableReading, ToldColumn } from '../table/reading.js';
import { ChoiceBoxes } from './table-choices.js';
import { UnderstoodColumns } from './table-columns.js';
import { Grid } from './table-grid.js';
import { tableWords } from './table-words.js';
import { Dialog, Notes, Notices } from './widgets.js';

const MOST_LISTED = 8;

interface Props {
  readonly opened: Book;
  /** Of the project. */
  readonly text: string;
  readonly schema: ProjectSchema | undefined;
  add(reading: TableReading): void;
  close(): void;
}

function withCell(book: Book, sheet: Sheet, row: Row, column: number, text: string): Book {
  const width = Math.max(row.cells.length, column + 1);
  const cells = indices(width).map((i) => (i === column ? text.trim() : (row.cells[i] ?? '')));
  const rows = sheet.rows.map((each) => (each === row ? { ...row, cells } : each));
  const sheets = book.sheets.map((each) => (each === sheet ? { ...sheet, rows } : each));
  return { ...book, sheets };
}

function shownSheets({ sheets }: Book, chosen: string | undefined): Sheet[] {
  const filled = sheets.filter(({ rows }) => rows.length);
  return filled.filter(({ name, hidden }) => (chosen ? name === chosen : !hidden));
}

function errorsOf({ problems, faults }: TableReading): Problem[] {
  return [...problems, ...faults];
}

function firstFew(texts: readonly string[]): string[] {
  const leftOut = texts.length - MOST_LISTED;
  return leftOut > 0 ? [...texts.slice(0, MOST_LISTED), `And ${leftOut} more.`] : [...texts];
}

/** The errors and the doubts. */
function Remarks({ reading }: { reading: TableReading }): JSX.Element {
  const { warnings, settings } = reading;
  const implied = Object.entries(settings).map(
    ([key, value]) => `The project's ${key} will be set to ${String(value)}.`,
  );
  return (
    <>
      <Notices
        kind="bad"
        texts={firstFew(errorsOf(reading).map(describeProblem)).map(tableWords)}
      />
      <Notices kind="warn" texts={[...warnings.map(tableWords), ...implied]} />
    </>
  );
}

interface MatchProps {
  readonly reading: TableReading;
  readonly isAgreed: boolean;
  setAgreed(isAgreed: boolean): void;
}

/** The members that the project already has, and what of theirs would be replaced. */
function Matches({ reading, isAgreed, setAgreed }: MatchProps): JSX.Element | null {
  const { updates, differences } = reading;
  if (updates.length === 0) return null;
  const names = updates.slice(0, MOST_LISTED).map(({ name }) => name);
  const more = updates.length > MOST_LISTED ? [`${updates.length - MOST_LISTED} more`] : [];
  return (
    <section class="block" aria-label="Already in the project">
      <h3>Already in the project</h3>
      <p>The table's values go to {inWords([...names, ...more])}, and no duplicate is made.</p>
      <Notices kind="warn" texts={differences} />
      {differences.length > 0 && (
        <label class="agree">
          <input
            type="checkbox"
            checked={isAgreed}
            onChange={(event) => setAgreed(event.currentTarget.checked)}
          />
          Replace the project's values with these
        </label>
      )}
    </section>
  );
}

function actionWords({ members, updates }: TableReading): string {
  if (updates.length === 0) return `Add ${counted(members.length, 'member')} to the project`;
  const updating = `Update ${counted(updates.length, 'member')}`;
  return members.length ? `${updating} and add ${members.length}` : updating;
}

function adviceOn({ problems, faults, differences }: TableReading, isAgreed: boolean): string {
  if (problems.length) return `Mend ${counted(problems.length, 'error')} first.`;
  if (differences.length && !isAgreed) return 'Agree to the replacements first.';
  return faults.length ? `${counted(faults.length, 'error')} can be mended here, or later.` : '';
}

/** On a phone it may be a few screens down. */
function showWhatIsWrong(): void {
  const wrong = document.querySelector('dialog :is(.notice.bad, .agree)');
  wrong?.scrollIntoView({ block: 'center' });
}

interface ActionsProps extends Pick<Props, 'add' | 'close'> {
  readonly reading: TableReading | undefined;
  /** Whether the reading is of the book and the choices as they stand. */
  readonly isCurrent: boolean;
  readonly isAgreed: boolean;
}

function Actions({ reading, isCurrent, isAgreed, add, close }: ActionsProps): JSX.Element {
  const sound = reading?.problems.length === 0 ? reading : undefined;
  const ready = isCurrent && (isAgreed || !sound?.differences.length) ? sound : undefined;
  const advice = reading && adviceOn(reading, isAgreed);
  return (
    <footer class="actions">
      {advice && (
        <button type="button" class="link advice" onClick={showWhatIsWrong}>
          {advice}
        </button>
      )}
      <button type="button" class="plain" onClick={close}>
        Cancel
      </button>
      <button type="button" class="primary" disabled={!ready} onClick={ready && (() => add(ready))}>
        {sound ? actionWords(sound) : 'Add to the project'}
      </button>
    </footer>
  );
}

/** Shows how a table was understood, and lets it be corrected, before its rows join the project. */
export function TableImport({ opened, text, schema, add, close }: Props): JSX.Element {
  const [book, setBook] = useState(opened);
  const [choices, setChoices] = useState<TableChoices>({});
  const [told, setTold] = useState<readonly ToldColumn[]>([]);
  const [leftOut, setLeftOut] = useState<readonly string[]>([]);
  const [isAgreed, setAgreed] = useState(false);
  const question = useMemo(
    () => ({ book, choices, told, leftOut, text }),
    [book, choices, told, leftOut, text],
  );
  const asked = useAsked(quickWorker, 'interpret', question);
  const reading = asked?.output;
  const isCurrent = JSON.stringify(asked?.input) === JSON.stringify(question);
  return (
    <Dialog title={`Add from ${book.file}`} close={close}>
      {!reading && <p role="status">Reading…</p>}
      {reading && (
        <>
          <UnderstoodColumns tables={reading.tables} told={told} setTold={setTold} />
          <Remarks reading={reading} />
          <Matches reading={reading} isAgreed={isAgreed} setAgreed={setAgreed} />
          <ChoiceBoxes
            book={book}
            schema={schema}
            isBarList={reading.tables.some(({ isBarList }) => isBarList)}
            choose={(key, option) => setChoices({ ...choices, [key]: option })}
          />
          {shownSheets(book, choices.sheet).map((sheet) => (
            <Grid
              key={sheet.name}
              {...{ sheet, leftOut, setLeftOut }}
              problems={errorsOf(reading)}
              edit={(row, column, cell) => setBook(withCell(book, sheet, row, column, cell))}
            />
          ))}
          <Notes title="How it was read" texts={reading.notes.map(tableWords)} />
        </>
      )}
      <Actions {...{ reading, isCurrent, isAgreed, add, close }} />
    </Dialog>
  );
}
