const STOPS = 'input:not([type=radio]), input:checked, select, .next, .starter';

/** Enter, or a phone's Next, goes on to the next box of a form, and from the last to its foot. */
export function enterMovesOn(event: KeyboardEvent): void {
  const from = event.target as HTMLElement;
  if (event.key !== 'Enter' || event.isComposing || !from.matches('input, select')) return;
  event.preventDefault();
  const stops = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>(STOPS)];
  const next = stops[stops.indexOf(from) + (event.shiftKey ? -1 : 1)];
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
}
