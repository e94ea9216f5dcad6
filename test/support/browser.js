// Builds the page, and drives it in the Chromium that is on PATH.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';
import { chromium } from 'playwright-core';

/** Writes the page into a folder, and gives its path. */
export function bundlePage(folder) {
  const file = join(folder, 'barbend.html');
  execFileSync(process.execPath, [
    fileURLToPath(new URL('../../scripts/bundle-page.js', import.meta.url)),
    file,
  ]);
  return file;
}

export function launchChromium() {
  const executablePath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
  if (!executablePath) throw new Error('chromium is not on PATH.');
  const args = [
    '--disable-gpu',
    // WebGL, drawn by the processor.
    '--enable-unsafe-swiftshader',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  return chromium.launch({ executablePath, args });
}
