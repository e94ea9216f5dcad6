import type { JSX } from 'preact';
import { clamp } from '../../common/numbers.js';
import { firstIf } from '../../common/ranking.js';
import { labelOf } from '../form/slot.js';
import type { CheckLine, MemberSheet, PlaceName, ScheduleLine } from '../protocol.js';
import type { Navigation } from '../state/use-navigation.js';
import { Drawing } from './drawing.js';
import { MemberChooser } from './member-chooser.js';
import { SceneView } from './scene-view.js';
import { arrowKeys, FigureTable, Notes, Notices } from './widgets.js';

interface RowProps {
  readonly row: ScheduleLine;
  readonly isChosen: boolean;
  /** Tab stops at one row, and the arrow keys reach the rest. */
  readonly isTabStop: boolean;
  choose(): void;
}

function ScheduleRow({ row, isChosen, isTabStop, choose }: RowProps): JSX.Element {
  return (
    <tr class={isChosen ? 'chosen' : ''} onClick={choose}>
      <th scope="row">
        <button type="button" aria-pressed={isChosen} tabIndex={isTabStop ? 0 : -1}>
          {row.mark}
        </button>
        {row.notes.map((note, i) => (
          <small key={i} class="words">
            {note}
          </small>
        ))}
      </th>
      <td>
        <SceneView scene={row.sketch} label={`Shape of ${row.mark}`} />
      </td>
      <td class="figure">{row.size}</td>
      <td class="figure">{row.count}</td>
      <td class="figure">
        {row.cutLength}
        {row.formula !== row.cutLength && <small class="sum">{row.formula}</small>}
      </td>
      <td class="figure">{row.weight}</td>
    </tr>
  );
}

interface ScheduleProps {
  readonly sheet: MemberSheet;
  /** −1 for none. */
  readonly chosen: number;
  choose(row: number): void;
}

function Schedule({ sheet, chosen, choose }: ScheduleProps): JSX.Element {
  const { head, rows, rowsLeftOut, total } = sheet;
  const tabStop = Math.max(chosen, 0);
  return (
    <section class="block">
      <div class="scroller">
        <table class="schedule" aria-label="Bar bending schedule">
          <thead>
            <tr>
              <th scope="col">Mark</th>
              <th scope="col">Shape</th>
              {head.map((title) => (
                <th key={title} scope="col" class="figure">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody onKeyDown={arrowKeys}>
            {rows.map((row, i) => (
              <ScheduleRow
                key={i}
                row={row}
                isChosen={i === chosen}
                isTabStop={i === tabStop}
                choose={() => choose(i)}
              />
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" colSpan={head.length + 1}>
                Total, before wastage
              </th>
              <td class="figure">{total}</td>
            </tr>
          </tfoot>
        </table>
      </div>
      {rowsLeftOut > 0 && (
        <p class="help">{rowsLeftOut} more marks are in the total and in every download.</p>
      )}
    </section>
  );
}

function CheckRow({ check }: { check: CheckLine }): JSX.Element {
  const { name, where, clause, figures, use, ok } = check;
  return (
    <tr class={ok ? '' : 'failed'}>
      <th scope="row">
        {name}
        {where && <small>{where}</small>}
      </th>
      <td>{clause}</td>
      <td class="figure">{figures}</td>
      <td class="figure">
        <span class="gauge" style={{ '--use': clamp(use, 0, 1) }} />
        <span class="share">{ok ? `${Math.round(100 * use)} %` : 'Fails'}</span>
      </td>
    </tr>
  );
}

interface ChecksProps {
  readonly checks: readonly CheckLine[];
  readonly title?: string;
}

export function Checks({ checks, title = 'Checks' }: ChecksProps): JSX.Element {
  const met = checks.filter(({ ok }) => ok).length;
  const failedFirst = checks.toSorted(firstIf(({ ok }) => !ok));
  return (
    <section class="block">
      <h3>
        {title}{' '}
        <small>
          {met} of {checks.length} met
        </small>
      </h3>
      <div class="scroller">
        <table class="checks" aria-label={title}>
          <thead>
            <tr>
              <th scope="col">Check</th>
              <th scope="col">Clause</th>
              <th scope="col" class="figure">
                Demand and capacity
              </th>
              <th scope="col" class="figure">
                Use
              </th>
            </tr>
          </thead>
          <tbody>
            {failedFirst.map((check, i) => (
              <CheckRow key={i} check={check} />
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

function ResultFigures({ results }: Pick<MemberSheet, 'results'>): JSX.Element | null {
  const rows = Object.entries(results).map(([key, value]) => [labelOf(key), value]);
  if (rows.length === 0) return null;
  const title = 'Results, in mm, mm², kN, kNm and N/mm²';
  return <FigureTable figures={{ title, head: ['Result', 'Value'], rows }} />;
}

interface Props extends Pick<Navigation, 'mark' | 'setMark'> {
  readonly sheet: MemberSheet;
  /** Shows another member of the same entry. */
  choose(place: PlaceName): void;
}

/** One member's drawing, schedule and checks. With no bars, its figures come first. */
export function MemberResult({ sheet, choose, mark, setMark }: Props): JSX.Element {
  const chosen = sheet.rows.findIndex((row) => row.mark === mark);
  const toggle = (row: number): void => setMark(row === chosen ? undefined : sheet.rows[row]?.mark);
  const hasBars = sheet.rows.length > 0;
  const figures = <ResultFigures results={sheet.results} />;
  return (
    <>
      <header class="result-title">
        <h2>{sheet.title}</h2>
        <span class={`stamp ${sheet.status}`}>{sheet.stamp}</span>
        <p>{sheet.description}</p>
        <MemberChooser choices={sheet.choices ?? []} choose={choose} />
      </header>
      {sheet.pictures.length > 0 && (
        <Drawing pictures={sheet.pictures} chosen={chosen} choose={toggle} />
      )}
      <div class="result-body">
        <Notices kind="bad" texts={sheet.failures} />
        {hasBars ? <Schedule sheet={sheet} chosen={chosen} choose={toggle} /> : figures}
        <Notices kind="warn" texts={sheet.warnings} />
        {sheet.checks.length > 0 && <Checks checks={sheet.checks} />}
        <Notes title="Not checked" texts={sheet.notChecked} />
        {hasBars && figures}
      </div>
    </>
  );
}
