// Above the plan: the level, the tools, and the options of the tool in hand.
import type { JSX } from 'preact';
import { arrowKeys } from '../ui/widgets.js';
import { Choice, TextBox } from './boxes.js';
import { countInWords, type Flagged } from './flags.js';
import { TOOLS, type ToolName } from './tools.js';
import type { Board, PlanDialog } from './use-board.js';
import type { Placer } from './use-placer.js';

export function LevelBar({ board, flags }: Flagged): JSX.Element {
  const choices = board.plan.levels.toReversed().map(({ name }) => {
    const own = flags.filter(({ level }) => level === name);
    return [name, own.length > 0 ? `${name} (${countInWords(own)})` : name] as const;
  });
  const opener = (dialog: PlanDialog, words: string, label = words): JSX.Element => (
    <button type="button" class="quiet" aria-label={label} onClick={() => board.setDialog(dialog)}>
      {words}
    </button>
  );
  return (
    <div class="level-bar">
      <Choice
        label="Level"
        isBare
        value={board.storey.level}
        choices={choices}
        chosen={board.setLevel}
      />
      {opener('grid', 'Grid', 'Grid and levels')}
      {opener('loads', 'Loads')}
      {opener('copy', 'Copy floor')}
    </div>
  );
}

export function Toolbar({ board }: { board: Board }): JSX.Element {
  return (
    <div class="plan-tools" role="toolbar" aria-label="Tools" onKeyDown={arrowKeys}>
      {(Object.keys(TOOLS) as ToolName[]).map((name) => (
        <button
          type="button"
          key={name}
          aria-pressed={name === board.tool}
          tabIndex={name === board.tool ? 0 : -1}
          onClick={() => board.setTool(name)}
        >
          <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
            <path d={TOOLS[name].glyph} />
          </svg>
          {TOOLS[name].label}
        </button>
      ))}
    </div>
  );
}

interface Props {
  readonly board: Board;
  readonly placer: Placer;
}

/** A new mark is asked for its name and its size. One that is there, for its levels. */
function MarkOptions({ placer }: Props): JSX.Element | null {
  const { tool, marks, mark, marking, options, set } = placer;
  if (!tool.member) return null;
  const choices = [...marks.map(({ id }) => [id, id] as const), ['', 'New…'] as const];
  return (
    <div class="option-row">
      {marks.length > 0 && (
        <Choice
          label="Mark"
          value={mark?.id ?? ''}
          choices={choices}
          chosen={(id) => set({ mark: id })}
        />
      )}
      {!mark && (
        <>
          <TextBox
            label="New mark"
            keyboard="mark"
            value={marking?.id}
            typed={(newMark) => set({ newMark })}
          />
          <TextBox
            label={tool.member.size}
            unit="mm"
            keyboard={tool.member.type === 'slab' ? 'figure' : undefined}
            value={options.size}
            typed={(size) => set({ size })}
          />
        </>
      )}
      {mark && <span class="mark-state">{mark.hasSize ? '' : `${mark.id} has no size yet.`}</span>}
    </div>
  );
}

function Offsets({ placer: { options, set } }: Props): JSX.Element {
  return (
    <div class="option-row">
      <TextBox label="Offset x" unit="mm" value={options.x} typed={(x) => set({ x })} />
      <TextBox label="Offset y" unit="mm" value={options.y} typed={(y) => set({ y })} />
      <p class="help">From the crossing that you tap. With none, a tap snaps to 100 mm.</p>
    </div>
  );
}

export function ToolOptions(props: Props): JSX.Element | null {
  const { tool } = props.board;
  const { options, reaches, reach, marking, set, placeEverywhere } = props.placer;
  const { everywhere } = TOOLS[tool];
  const mayLeaveGrid = tool !== 'footing' && tool !== 'balcony';
  if (tool === 'pick') return null;
  return (
    <div class="tool-options" role="group" aria-label={`${TOOLS[tool].label} options`}>
      <MarkOptions {...props} />
      <div class="option-row">
        {marking && tool !== 'footing' && (
          <Choice
            label="At levels"
            isBare
            value={reach?.label ?? ''}
            choices={reaches.map(({ label }) => [label, label])}
            chosen={(label) => set({ reach: label })}
          />
        )}
        {tool === 'balcony' && (
          <TextBox
            label="Stands out from the grid line"
            unit="mm"
            keyboard="figure"
            value={options.projection}
            typed={(projection) => set({ projection })}
          />
        )}
        {mayLeaveGrid && (
          <button
            type="button"
            class="plain"
            aria-pressed={!!options.isOffGrid}
            onClick={() => set({ isOffGrid: !options.isOffGrid })}
          >
            Off grid
          </button>
        )}
        {everywhere && (
          <button type="button" class="plain everywhere" onClick={placeEverywhere}>
            {everywhere}
          </button>
        )}
      </div>
      {options.isOffGrid && <Offsets {...props} />}
    </div>
  );
}
