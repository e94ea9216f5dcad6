import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { build } from '../../src/index.js';
import { projectText } from '../bench/projects.js';

test('the built command writes the bytes that the library gives', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'barbend-command-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const settings =
    'settings: { convention: is2502, units: imperial, wastage: 3%, stock_length: [12 m, 9 m], lap_length: 50d }\n';
  const failing =
    '  - { id: Weak, type: beam, span: 6 m, width: 230, depth: 300, loads: { live: 60 } }\n';
  const text = settings + projectText('mixed', 100) + failing;
  const formats = ['pdf', 'xlsx', 'csv', 'bvbs', 'tags'];
  writeFileSync(join(folder, 'tower.yaml'), text);
  const { status } = spawnSync(process.execPath, [
    'dist/bin/barbend.js',
    'build',
    join(folder, 'tower.yaml'),
    '-o',
    folder,
    '--format',
    formats.join(),
  ]);
  expect(status).toBe(1);
  const { files } = await build(text, { formats });
  expect(files).toHaveLength(7);
  for (const { name, content } of files)
    expect(readFileSync(join(folder, name)).equals(Buffer.from(content)), name).toBe(true);
});
