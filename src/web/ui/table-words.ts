import { PASTED } from '../table/clipboard.js';
import { pageWords } from './words.js';

const FLAG = String.raw`(?:(?:add|give|with|as in|as with) )?--column`;

/** What the reader of tables says of the command's --column, and what the page says instead. */
const REWORDINGS: readonly (readonly [said: RegExp, instead: string])[] = [
  [new RegExp(String.raw`${PASTED}(: (row 0(, |: ))?|, )`, 'g'), ''],
  [/\brow 0, /g, ''],
  [/^column [A-Z]+: (?=Column)/, ''],
  [/\b(add|give) --column "row (\d+) of [^"]*=ignore"/gi, 'untick row $2 below'],
  [/--column "row (\d+) of [^"]*=ignore"/g, 'unticking row $1 below'],
  [/Add --column "[^"]*=KEY", where KEY is [^;]*;/g, 'Choose which they are from its list;'],
  [/--column "[^"]*=WORDS", where WORDS [^.]*does/g, 'choose from its list'],
  [/--column "[^"]*=KEY"/g, 'Choosing from its list'],
  [/--column "(Heading=meaning|F=bars\.top)"/g, 'each list above'],
  [/ "barbend init [^"]*" writes an example, and/g, ' And'],
  [new RegExp(`${FLAG} "[^"]*=ignore"`, 'gi'), 'choose “Ignore this column”'],
  [new RegExp(`${FLAG} "[^"]*=…"`, 'gi'), 'choose from its list'],
  [new RegExp(`${FLAG} "(?:Heading|F)=([^"]*)"`, 'gi'), 'by choosing “$1” in its list'],
  [new RegExp(`${FLAG} "([^"]*)=([^"]*)"`, 'gi'), 'choose “$2” for $1'],
  [/give it as --diameter \d+/g, 'choose it in the diameter box'],
  [
    /, in a column with that heading; or give it in a second file[^.]*/g,
    ' here, or later in the table',
  ],
  [/ with --column\b/g, ' in its list above'],
  [/--(unit|sheet|type|concrete|steel|diameter)\b/g, 'the $1 box'],
];

export function tableWords(text: string): string {
  const words = REWORDINGS.reduce((all, [said, instead]) => all.replace(said, instead), text);
  return pageWords(words).replace(/(?<=^|\. )(?=(row|column|choose|untick|the|an?) )./g, (letter) =>
    letter.toUpperCase(),
  );
}
