import type { ComponentChildren, JSX } from 'preact';
import { APPROVAL, type NoteSection } from '../../export/notes.js';
import type { Totals } from '../protocol.js';
import { FigureTable, Notes, Notices } from './widgets.js';

interface Props {
  readonly totals: Totals;
  readonly notes: readonly NoteSection[] | undefined;
  /** They follow the tables. */
  readonly children?: ComponentChildren;
}

function linesOf({ notes }: NoteSection): string[] {
  return notes.flatMap(({ who, texts }) => (who ? `${who}: ${texts.join(' ')}` : texts));
}

export function TotalsResult({ totals, notes = [], children }: Props): JSX.Element {
  return (
    <div class="result-body">
      <Notices kind="bad" texts={totals.alerts} />
      <Notices kind="warn" texts={totals.warnings} />
      {totals.tables.map((figures) => (
        <FigureTable key={figures.title} figures={figures} />
      ))}
      {children}
      {notes.map((section) => (
        <Notes key={section.title} title={section.title} texts={linesOf(section)} />
      ))}
      <p class="help block">{APPROVAL}</p>
    </div>
  );
}
