import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { run } from '../../src/cli/run.js';

const folder = mkdtempSync(join(tmpdir(), 'barbend-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function checked(...flags) {
  let [out, err] = ['', ''];
  await run(['check', join(folder, 'list.csv'), '--json', ...flags], {
    out: (text) => (out += text),
    err: (text) => (err += text),
  });
  return { bar: JSON.parse(out).members[0].bars[0], err };
}

test('a table takes what it lacks from flags or a YAML file of its name, and is explained on stderr', async () => {
  writeFileSync(join(folder, 'list.csv'), 'Qty,Length,Total length (m)\n48,4.4,213.6\n');
  const { bar, err } = await checked('--diameter', '16', '--unit', 'm');
  expect([bar.diameter, bar.count, bar.cut_length]).toEqual([16, 48, 4400]);
  expect(err).toMatch(/Length +cut length, in m\n.*Warning: .*211\.2 m/s);
  writeFileSync(join(folder, 'list.yaml'), 'defaults: { diameter: 12 }\n');
  expect(await checked('--unit', 'm')).toMatchObject({
    bar: { diameter: 12 },
    err: expect.stringContaining('list.yaml'),
  });
});
