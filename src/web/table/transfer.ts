// The browser's clipboard.
import { indices } from '../../common/lists.js';
import { asHtml, tabbed, type Merge, type Pasted } from './clipboard.js';

type Texts = readonly (readonly string[])[];

/** Plain text does not say which cells were merged, but the HTML that comes with it does. */
function mergesIn(html: string): Merge[] {
  if (!/rowspan/i.test(html)) return [];
  const bare = html.replace(/<(img|link|meta|style)\b[^>]*>/gi, '');
  const table = new DOMParser().parseFromString(bare, 'text/html').querySelector('table');
  const merges: Merge[] = [];
  /** For each column, the last row that a cell above reaches down to. */
  const reach: number[] = [];
  for (const [i, { cells }] of [...(table?.rows ?? [])].entries()) {
    const row = i + 1;
    let column = 0;
    for (const { rowSpan, colSpan } of cells) {
      while ((reach[column] ?? 0) >= row) column++;
      if (rowSpan > 1) merges.push({ row, column, rows: rowSpan });
      for (const step of indices(colSpan)) reach[column + step] = row + rowSpan - 1;
    }
  }
  return merges;
}

export function pastedIn({ clipboardData }: ClipboardEvent): Pasted {
  return {
    text: clipboardData?.getData('text/plain') ?? '',
    merges: mergesIn(clipboardData?.getData('text/html') ?? ''),
  };
}

export function putCopied(event: ClipboardEvent, texts: Texts): void {
  event.preventDefault();
  event.clipboardData?.setData('text/plain', tabbed(texts));
  event.clipboardData?.setData('text/html', asHtml(texts));
}

/** Says whether the browser allowed it. */
export async function copyTexts(texts: Texts): Promise<boolean> {
  try {
    const item = new ClipboardItem({
      'text/plain': new Blob([tabbed(texts)], { type: 'text/plain' }),
      'text/html': new Blob([asHtml(texts)], { type: 'text/html' }),
    });
    await navigator.clipboard.write([item]);
    return true;
  } catch {
    // Older browsers write to the clipboard only while they are copying.
    const put = (event: ClipboardEvent): void => putCopied(event, texts);
    document.addEventListener('copy', put);
    const isCopied = document.execCommand('copy');
    document.removeEventListener('copy', put);
    return isCopied;
  }
}
