import type { JSX } from 'preact';
import { PartPicker } from '../pours/part-picker.js';
import type { CuttingSheet, PatternLine, PlanLines } from '../protocol.js';
import type { Outputs } from '../state/use-outputs.js';
import type { Page } from '../state/use-page.js';
import { Icon } from './icons.js';
import { FigureTable, Notes, Notices } from './widgets.js';

const MOST_PATTERNS = 60;
/** A piece with no more than this share of its stock bar has no room for its length. */
const NARROW_PIECE = 0.07;

function widthOf(share: number): { width: string } {
  return { width: `${100 * share}%` };
}

/** A stock bar drawn to scale, with its pieces. */
function Pattern({ pattern }: { pattern: PatternLine }): JSX.Element {
  const { times, cuts, offcut, reusable, pieces, share } = pattern;
  return (
    <div class="pattern">
      <b>{times}</b>
      <div>
        <div
          class={reusable ? 'stock reusable' : 'stock'}
          style={widthOf(share)}
          aria-hidden="true"
        >
          {pieces.map((piece, i) => (
            <span key={i} style={widthOf(piece.share)}>
              {piece.share > NARROW_PIECE && piece.label}
            </span>
          ))}
        </div>
        <small>
          {cuts}; {offcut} {reusable ? 'to keep' : 'scrap'}
        </small>
      </div>
    </div>
  );
}

function Plan({ plan: { title, patterns } }: { plan: PlanLines }): JSX.Element {
  const leftOut = patterns.length - MOST_PATTERNS;
  return (
    <section class="block">
      <h3>{title}</h3>
      {patterns.slice(0, MOST_PATTERNS).map((pattern, i) => (
        <Pattern key={i} pattern={pattern} />
      ))}
      {leftOut > 0 && <p class="help">{leftOut} more patterns are in the PDF and the workbook.</p>}
    </section>
  );
}

/** What is to be cut: one part, or the pours in turn. */
function Choices({ page: { part, outputs } }: { page: Page }): JSX.Element {
  const hasTurns = part.pours.length > 0 && !part.pour;
  return (
    <>
      <PartPicker part={part} />
      {hasTurns && (
        <label class="tick">
          <input
            type="checkbox"
            checked={outputs.byPour}
            onChange={(event) => outputs.setByPour(event.currentTarget.checked)}
          />
          Cut the pours in turn, using up earlier offcuts
        </label>
      )}
    </>
  );
}

function Unplanned({ page: { part, jobs, outputs } }: { page: Page }): JSX.Element {
  const canPlan = part.issuing && !jobs.progress;
  return (
    <div class="empty">
      <h2>Cutting plan</h2>
      <p>
        Find the least stock to buy, and how to cut each bar. Stock lengths and offcuts in hand are
        among the project's settings.
      </p>
      <button type="button" class="primary" disabled={!canPlan} onClick={outputs.plan}>
        Plan the cutting
      </button>
    </div>
  );
}

function Planned({ cutting, save }: { cutting: CuttingSheet; save: Outputs['save'] }): JSX.Element {
  return (
    <>
      <div class="actions block">
        {cutting.files.map((file) => (
          <button
            type="button"
            class="plain"
            key={file.name}
            onClick={() => save(file, { ...cutting, notes: [] })}
          >
            <Icon name="download" />
            {file.name}
          </button>
        ))}
      </div>
      <Notices kind="warn" texts={cutting.notes} />
      <FigureTable figures={cutting.summary} />
      {cutting.plans.map((each) => (
        <Plan key={each.title} plan={each} />
      ))}
      <Notes title="Basis" texts={cutting.basis} />
    </>
  );
}

export function CuttingResult({ page }: { page: Page }): JSX.Element {
  const { cutting, save } = page.outputs;
  return (
    <div class="result-body">
      <Choices page={page} />
      {cutting ? <Planned cutting={cutting} save={save} /> : <Unplanned page={page} />}
    </div>
  );
}
