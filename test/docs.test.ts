import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, test, vi } from 'vitest';
import { jsonOf } from './support/project.js';

const pages = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
].map((page) => [page, readFileSync(page, 'utf8')]);
const blocks = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(
    (match) => match[1],
  );

/** What a fragment of settings is tried with. */
const A_MEMBER =
  'members:\n  - { id: B1, type: beam, span: 4 m, support_width: 300, width: 300, depth: 450, loads: { live: 10 } }\n';

test.each(
  pages.flatMap(([page, text]) => blocks(text, 'yaml').map((block, i) => [page, i + 1, block])),
)('%s: example %i builds, and no member fails', (_, __, block) => {
  const { members } = jsonOf(/^members:/m.test(block) ? block : block + A_MEMBER);
  expect(members.filter(({ status }) => status === 'failed')).toEqual([]);
});

test('the library example prints what its comments say', async () => {
  const [code] = blocks(readFileSync('docs/library.md', 'utf8'), 'js');
  const folder = mkdtempSync(join(tmpdir(), 'barbend-docs-'));
  writeFileSync(
    join(folder, 'example.js'),
    code.replace("'barbend'", JSON.stringify(resolve('src/index.ts'))),
  );
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  await import(join(folder, 'example.js')).finally(() => rmSync(folder, { recursive: true }));
  expect(log.mock.calls.map((words) => words.join(' '))).toEqual(
    [...code.matchAll(/\/\/ (.*)/g)].map((match) => match[1]),
  );
});

/** As GitHub names a heading. */
const anchorsIn = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('every link in %s leads to a file, and to a heading that it has', (page, text) => {
  const links = [...text.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
