// Hands a PDF to the phone's own Share, for a message or a mail.
import type { Download } from '../protocol.js';

function asPdf({ name, content }: Download): ShareData {
  return { files: [new File([content as BlobPart], name, { type: 'application/pdf' })] };
}

export function canShare(): boolean {
  return navigator.canShare?.(asPdf({ name: 'schedule.pdf', content: '' })) ?? false;
}

/** False if the browser refuses, as it does once the user's tap is a few seconds old. */
export async function offered(file: Download): Promise<boolean> {
  try {
    await navigator.share(asPdf(file));
    return true;
  } catch (error) {
    const userDeclined = (error as Error).name === 'AbortError';
    return userDeclined;
  }
}
