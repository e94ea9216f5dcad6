import type { JSX } from 'preact';
import { APPROVAL } from '../../export/notes.js';
import { download } from '../client/files.js';
import { part, samples, version, type Example } from '../client/parts.js';
import type { Way } from '../document/ways.js';
import { about, titleOf } from './examples.js';
import { Icon } from './icons.js';

interface Props {
  start(way: Way): void;
  sample(sample: Example): void;
  open(): void;
  paste(): void;
}

interface Choice {
  readonly way: Way;
  readonly title: string;
  readonly about: string;
  /** SVG path data, of a beam and of what the user brings to it. */
  readonly concrete: string;
  readonly given: string;
}

const CHOICES: readonly Choice[] = [
  {
    way: 'drawn',
    title: 'I have a drawing',
    about: 'Copy its sizes and bars. They are cut and counted as drawn.',
    concrete: 'M2 2h60v44H2zM8 18h48v14H8zM8 32v8h6v-8M50 32v8h6v-8',
    given: 'M11 22v7h42v-7M20 21v8M28 21v8M36 21v8M44 21v8M24 21l6-11h18',
  },
  {
    way: 'designed',
    title: 'Design it for me',
    about: 'Give the spans and loads. The bars are chosen and checked.',
    concrete: 'M4 22h56v13H4zM4 35v10h7V35M53 35v10h7V35',
    given: 'M10 4h44M10 4v14l-3-4m3 4l3-4M32 4v14l-3-4m3 4l3-4M54 4v14l-3-4m3 4l3-4',
  },
];

function WayButton({ choice, start }: Pick<Props, 'start'> & { choice: Choice }): JSX.Element {
  const { way, title, concrete, given } = choice;
  return (
    <button
      type="button"
      class="tile way"
      aria-label={title}
      aria-describedby={`about-${way}`}
      onClick={() => start(way)}
    >
      <svg viewBox="0 0 64 48" aria-hidden="true">
        <path d={concrete} />
        <path class="steel" d={given} />
      </svg>
      <b>{title}</b>
      <small id={`about-${way}`}>{choice.about}</small>
    </button>
  );
}

async function downloadLicences(): Promise<void> {
  download({ name: 'barbend-licences.txt', content: await part('licences') });
}

export function Welcome({ start, sample, open, paste }: Props): JSX.Element {
  return (
    <main class="welcome">
      <div class="lead">
        <div>
          <h1>Bar bending schedules, ready for the yard</h1>
          <p>
            The schedule, workbook, drawings and cutting plan, to IS 456. It works offline, and
            nothing leaves this device.
          </p>
        </div>
      </div>
      <section class="ways" aria-label="Start">
        {CHOICES.map((choice) => (
          <WayButton key={choice.way} choice={choice} start={start} />
        ))}
        <button type="button" class="drop" onClick={open}>
          <Icon name="open" />
          <b>Open or drop a file</b>
          <small>A saved project, a table in CSV or Excel, or a STAAD model</small>
        </button>
      </section>
      <button type="button" class="link paste-rows" onClick={paste}>
        Have the schedule in Excel? Paste its rows
      </button>
      <section aria-label="Samples">
        <h2>Or look round a sample</h2>
        <div class="tiles samples">
          {samples.map((each) => (
            <button type="button" class="tile" key={each.name} onClick={() => sample(each)}>
              <b>{titleOf(each)}</b>
              <small>{about(each)}</small>
            </button>
          ))}
        </div>
      </section>
      <footer class="help">
        {APPROVAL} barbend {version}.{' '}
        <button type="button" class="link" onClick={downloadLicences}>
          Licences of its parts
        </button>
      </footer>
    </main>
  );
}
