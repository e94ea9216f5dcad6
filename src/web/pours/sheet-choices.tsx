// The two settings of the drawing sheets that are chosen at the printer's side.
import type { JSX } from 'preact';
import { readImage } from '../../input/image.js';
import { Misread } from '../../input/misread.js';
import { PAPERS } from '../../model/sheet-settings.js';
import { dataAddress } from '../client/pictures.js';
import { withValue } from '../document/edit.js';
import { asMapping, asText } from '../document/values.js';
import type { Page } from '../state/use-page.js';
import { FileButton } from '../ui/widgets.js';

function setSetting({ project, findings }: Page, key: string, value: string | undefined): void {
  const schema = findings.forms?.schema.properties.settings;
  project.change(({ text }) => ({ text: withValue(text, ['settings', key], value, schema) }));
}

/** The picture itself goes into the project, as the page can open no file by its name. */
async function takeLogo(page: Page, file: File): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const image = readImage(file.name, bytes);
  if (image instanceof Misread) return page.messenger.failed(`${image.message} ${image.fix}`);
  setSetting(page, 'logo', await dataAddress(new Blob([bytes], { type: image.type })));
}

export function SheetChoices({ page }: { page: Page }): JSX.Element {
  const settings = asMapping(page.project.contents.head?.settings);
  const logo = asText(settings?.logo);
  return (
    <section class="block">
      <h3>Drawing sheets</h3>
      <label class="pick">
        Paper
        <select
          aria-label="Paper"
          value={asText(settings?.paper).toUpperCase()}
          onChange={(event) => setSetting(page, 'paper', event.currentTarget.value || undefined)}
        >
          <option value="">Whatever suits</option>
          {PAPERS.map((paper) => (
            <option key={paper}>{paper}</option>
          ))}
        </select>
      </label>
      <div class="actions">
        {logo.startsWith('data:') && <img class="logo" src={logo} alt="The logo" />}
        <FileButton accept=".png,.jpg,.jpeg,.svg" picked={(file) => void takeLogo(page, file)}>
          {logo ? 'Change the logo' : 'Add a logo'}
        </FileButton>
        {logo && (
          <button type="button" class="plain" onClick={() => setSetting(page, 'logo', undefined)}>
            Remove the logo
          </button>
        )}
      </div>
    </section>
  );
}
