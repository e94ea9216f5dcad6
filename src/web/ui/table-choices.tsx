import type { JSX } from 'preact';
import type { ProjectSchema } from '../../project/json-schema.js';
import type { Book, TableChoices } from '../table/reading.js';

/** Something that a table may leave unsaid. */
interface Choice {
  readonly key: keyof TableChoices;
  readonly label: string;
  readonly options: readonly string[];
  /** What it means to choose none. */
  readonly blank?: string;
}

function choicesFor({ book: { sheets }, schema, isBarList }: Props): Choice[] {
  const types = schema?.definitions ?? {};
  const grades = (key: string): readonly string[] =>
    types.beam?.properties?.[key]?.['x-choices'] ?? [];
  const choices: Choice[] = [
    { key: 'unit', label: 'Lengths with no unit are in', options: ['mm', 'cm', 'm', 'in', 'ft'] },
    { key: 'type', label: 'Members with no type are', options: Object.keys(types) },
    { key: 'concrete', label: 'Concrete, if none is given', options: grades('concrete') },
    { key: 'steel', label: 'Steel, if none is given', options: grades('steel') },
  ];
  if (isBarList) {
    const options = types.bars?.properties?.bars?.items?.properties?.diameter?.['x-choices'] ?? [];
    choices.push({ key: 'diameter', label: 'Diameter, if none is given', options });
  }
  if (sheets.length > 1) {
    const options = sheets.flatMap(({ name }) => name ?? []);
    choices.push({ key: 'sheet', label: 'Sheet', options, blank: 'Every sheet with a table' });
  }
  return choices;
}

interface Props {
  readonly book: Book;
  readonly schema: ProjectSchema | undefined;
  readonly isBarList: boolean;
  choose(key: keyof TableChoices, option: string | undefined): void;
}

export function ChoiceBoxes(props: Props): JSX.Element {
  const { choose } = props;
  return (
    <section class="block">
      <h3>What the table does not say</h3>
      <div class="fields across">
        {choicesFor(props).map(({ key, label, options, blank = 'Not stated' }) => (
          <div class="field" key={key}>
            <label for={`import-${key}`}>{label}</label>
            <div class="box">
              <select
                id={`import-${key}`}
                onChange={(event) => choose(key, event.currentTarget.value || undefined)}
              >
                <option value="">{blank}</option>
                {options.map((option) => (
                  <option key={option}>{option}</option>
                ))}
              </select>
            </div>
          </div>
        ))}
        <div class="field">
          <label for="import-group">Floor, if none is given</label>
          <div class="box">
            <input
              id="import-group"
              placeholder="Not stated"
              autocomplete="off"
              onInput={(event) => choose('group', event.currentTarget.value.trim() || undefined)}
            />
          </div>
        </div>
      </div>
    </section>
  );
}
