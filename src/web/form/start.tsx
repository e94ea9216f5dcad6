import type { JSX } from 'preact';
import { projectWay } from '../document/ways.js';
import type { Desk } from '../state/commands.js';
import { Starters } from '../ui/starters.js';
import { Section } from './frames.js';

const ABOUT = {
  drawn: 'Choose its kind, and copy it from the drawing.',
  designed: 'It starts with example sizes and loads. Change each that is not yours.',
};

/** The ways on from a project that has no member. */
export function Start({ desk }: { desk: Desk }): JSX.Element {
  const way = projectWay(desk.project.contents.head);
  return (
    <Section title="The first member" about={ABOUT[way]}>
      <Starters desk={desk} way={way} />
    </Section>
  );
}
