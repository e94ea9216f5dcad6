import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { ProjectSchema } from '../../project/json-schema.js';
import { focusSoon } from '../client/page.js';
import type { Page } from '../state/use-page.js';
import { IconButton } from '../ui/icons.js';
import { faultWords } from '../ui/words.js';
import { addRow, copyRow, copyTable, fillNext, openForm, removeRows } from './actions.js';
import type { Desk } from './actions.js';
import { cellOf } from './cells.js';
import { capitalisedWords, type TableColumn } from './columns.js';
import { faultsOfRow } from './faults.js';
import { Grid } from './grid.js';
import { knownType, membersByType, tableOf } from './schedule.js';
import { useCursor } from './use-cursor.js';

const MOST_CHOICES_SHOWN = 8;

function pluralOf(type: string): string {
  return type === 'bars' ? 'Loose bars' : `${capitalisedWords(type)}s`;
}

interface TypeProps {
  readonly desk: Desk;
  choose(type: string): void;
}

/** The types that the project has come first. */
function TypeBox({ desk: { page, schema, table }, choose }: TypeProps): JSX.Element {
  const { contents } = page.project;
  const byType = useMemo(() => membersByType(contents, schema), [contents, schema]);
  const types = Object.keys(schema.definitions);
  const inUse = types.filter((type) => byType.has(type));
  const pick = (type: string): void => {
    choose(type);
    page.project.note(() => ({ member: byType.get(type)?.[0] }));
  };
  return (
    <div class="box">
      <select
        id="table-type"
        aria-label="Type of member"
        value={table.type}
        onChange={(event) => pick(event.currentTarget.value)}
      >
        {[...inUse, ...types.filter((type) => !byType.has(type))].map((type) => (
          <option key={type} value={type}>
            {pluralOf(type)} {byType.has(type) && `(${byType.get(type)?.length})`}
          </option>
        ))}
      </select>
    </div>
  );
}

interface ToolsProps {
  readonly desk: Desk;
  /** Runs a command, and leaves the focus in the table. */
  run(command: (desk: Desk) => void): void;
  addColumn(name: string): void;
}

function RowTools({ desk, run, addColumn }: ToolsProps): JSX.Element {
  const { table, cursor } = desk;
  const canFill = cursor.block.from.row < table.rows.length - 1;
  const fill = canFill ? () => run(fillNext) : undefined;
  return (
    <div class="row-tools" role="group" aria-label="Rows and columns">
      <IconButton icon="plus" label="Add row" worded="quiet" onClick={() => run(addRow)} />
      <IconButton icon="copy" label="Copy row" worded="quiet" onClick={() => run(copyRow)} />
      <IconButton icon="remove" label="Remove row" worded="quiet" onClick={() => run(removeRows)} />
      <IconButton icon="down" label="Fill down" worded="quiet" onClick={fill} />
      <ColumnBox spare={table.spare} add={addColumn} />
    </div>
  );
}

function ColumnBox({
  spare,
  add,
}: {
  spare: readonly TableColumn[];
  add(name: string): void;
}): JSX.Element {
  const byHeading = spare.toSorted((one, other) => one.heading.localeCompare(other.heading));
  return (
    <select aria-label="Add a column" value="" onChange={(event) => add(event.currentTarget.value)}>
      <option value="">+ Column</option>
      {byHeading.map(({ name, heading }) => (
        <option key={name} value={name}>
          {heading}
        </option>
      ))}
    </select>
  );
}

function helpFor({ schema, holds }: TableColumn): string {
  const item = schema.items ?? schema;
  const choices = item['x-choices']?.slice(0, MOST_CHOICES_SHOWN).join(', ');
  const hasExtent = holds === 'bars' && item.properties?.extent !== undefined;
  return [
    schema.description,
    choices && `Such as ${choices}`,
    hasExtent && 'A length may follow in brackets: (L/4)',
    holds === 'list' && 'Part several with semicolons',
  ]
    .flatMap((sentence) => (sentence ? [`${sentence}.`] : []))
    .join(' ');
}

/** What is wrong with the cursor's cell or its row; or else what the cell is for. */
function CellHelp({ desk }: { desk: Desk }): JSX.Element | null {
  const { table, cursor, page } = desk;
  const [row, column] = [table.rows[cursor.spot.row], table.columns[cursor.spot.column]];
  if (!row || !column) return null;
  const cell = cellOf(column, row);
  const faults = faultsOfRow(row, table.columns, page.findings.faults);
  const at = faults.has(cursor.spot.column) ? cursor.spot.column : [...faults.keys()][0];
  const about = table.columns[at ?? cursor.spot.column];
  const help = cell.isRich ? 'This says more than a cell can hold.' : helpFor(column);
  const words = at === undefined ? help : faults.get(at)?.map(faultWords).join(' ');
  return (
    <footer class={at === undefined ? 'cell-help' : 'cell-help bad'}>
      <p id="table-help">
        <b>{about?.heading}</b> {words} {cell.isDefault && 'Grey is from the project’s defaults.'}
      </p>
      <button type="button" class={cell.isRich ? 'plain' : 'link'} onClick={() => openForm(desk)}>
        Open its form
      </button>
    </footer>
  );
}

function NoRows({ desk, run }: Omit<ToolsProps, 'addColumn'>): JSX.Element {
  return (
    <div class="empty">
      <h2>No {pluralOf(desk.table.type).toLowerCase()} yet</h2>
      <p>Type them in a row each, or copy the consultant's schedule in Excel and paste it here.</p>
      <button type="button" class="plain" onClick={() => run(addRow)}>
        Add row
      </button>
    </div>
  );
}

/** The type of the open member; or with none, the last that was shown or chosen. */
function useType({ project }: Page, schema: ProjectSchema): [string, (type: string) => void] {
  const { contents, member } = project;
  const last = useRef(knownType(contents.members[0], contents, schema) ?? 'beam');
  const open = member === undefined ? undefined : contents.members[member];
  last.current = knownType(open, contents, schema) ?? last.current;
  return [last.current, (type) => (last.current = type)];
}

/** An error that is picked from the list of them leads to its cell. */
function useFaultSought({ page, table, cursor }: Desk): void {
  const { target } = page.navigation;
  useEffect(() => {
    const row = table.rows[cursor.spot.row];
    const sought = page.findings.faults.filter(({ line }) => line === target.line);
    const [column] = row ? faultsOfRow(row, table.columns, sought).keys() : [];
    if (column === undefined) return;
    cursor.moveTo({ ...cursor.spot, column });
    focusTable();
  }, [target]);
}

/** Not on a phone, whose keyboard would cover the rows that are being worked on. */
function focusTable(): void {
  if (matchMedia('(pointer: fine)').matches)
    focusSoon(() => document.querySelector('.member-grid input'));
}

function TableOfType({ page, schema }: { page: Page; schema: ProjectSchema }): JSX.Element {
  const { contents } = page.project;
  const [type, setType] = useType(page, schema);
  const [added, setAdded] = useState<readonly string[]>([]);
  /** A column stays once it has been shown, so that it does not vanish as it is emptied. */
  const shown = useRef({ type, names: [] as readonly string[] });
  const table = useMemo(() => {
    const kept = shown.current.type === type ? shown.current.names : [];
    const made = tableOf(contents, schema, type, [...kept, ...added]);
    shown.current = { type, names: made.columns.map(({ name }) => name) };
    return made;
  }, [contents, schema, type, added]);
  const cursor = useCursor(page, table);
  const desk = { page, schema, table, cursor };
  const focus = useRef(false);
  useFaultSought(desk);

  const run: ToolsProps['run'] = (command) => {
    command(desk);
    focusTable();
  };
  const addColumn = (name: string): void => {
    setAdded([name]);
    run(() => cursor.moveToColumn(name));
  };
  const choose = (chosen: string): void => {
    setType(chosen);
    setAdded([]);
  };
  const hasRows = table.rows.length > 0;
  return (
    <div class="table-tab">
      <div class="table-tools">
        <TypeBox desk={desk} choose={choose} />
        <button type="button" class="plain" onClick={() => page.opening.askForPaste(type)}>
          Paste rows
        </button>
        <button type="button" class="plain" disabled={!hasRows} onClick={() => copyTable(desk)}>
          Copy for Excel
        </button>
        {hasRows && <RowTools desk={desk} run={run} addColumn={addColumn} />}
      </div>
      {hasRows ? <Grid key={type} desk={desk} focus={focus} /> : <NoRows desk={desk} run={run} />}
      <CellHelp desk={desk} />
    </div>
  );
}

/** The project's members of one type, a row each, as a consultant's schedule has them. */
export function TableTab({ page }: { page: Page }): JSX.Element | null {
  const schema = page.findings.forms?.schema;
  if (!page.project.contents.head)
    return (
      <div class="empty">
        <p>The file is not valid YAML, so it has no table.</p>
        <button type="button" class="plain" onClick={() => page.navigation.chooseEditorTab('yaml')}>
          Correct it in the YAML
        </button>
      </div>
    );
  return schema ? <TableOfType page={page} schema={schema} /> : null;
}
