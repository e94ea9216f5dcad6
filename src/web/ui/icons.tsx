import type { JSX } from 'preact';

const PATHS = {
  logo: 'M5 4v11a4 4 0 0 0 4 4h3l7-11',
  plus: 'M12 5v14M5 12h14',
  down: 'M12 4v14M6 12l6 6 6-6M6 4h12',
  minus: 'M5 12h14',
  more: 'M4.5 12h1M11.5 12h1M18.5 12h1',
  close: 'M6 6l12 12M18 6L6 18',
  copy: 'M9 9h11v11H9zM15 9V4H4v11h5',
  remove: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
  undo: 'M8 5L4 9l4 4M4 9h10a5 5 0 0 1 0 10h-3',
  redo: 'M16 5l4 4-4 4M20 9H10a5 5 0 0 0 0 10h3',
  open: 'M3 19V5h6l2 3h8v3M3 19l3-8h16l-3 8z',
  save: 'M4 4h13l3 3v13H4zM8 4v5h7V4M8 20v-7h8v7',
  download: 'M12 4v11M7 11l5 5 5-5M4 20h16',
  print: 'M7 8V3h10v5M7 17H3V8h18v9h-4M7 13h10v8H7z',
  share: 'M12 15V3M8 7l4-4 4 4M8 11H5v10h14V11h-3',
  file: 'M6 3h8l5 5v13H6zM14 3v5h5M12.5 12v6M9.5 15h6',
  list: 'M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1',
  edit: 'M4 20l1-5L16 4l4 4L9 19zM14 6l4 4',
  drawing: 'M3 7h18v10H3zM7 7v10M12 7v10M17 7v10',
  enlarge: 'M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6',
  reduce: 'M20 10h-6V4M20 4l-6 6M4 14h6v6M4 20l6-6',
  settings: 'M4 7h8M16 7h4M4 17h4M12 17h8M14 4v6M10 14v6',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  readonly icon: IconName;
  readonly label: string;
  /** The button is disabled if it has nothing to do. */
  readonly onClick: (() => void) | undefined;
  /** The class of a button whose label shows where there is room. */
  readonly worded?: 'quiet' | 'primary';
}

export function IconButton({ icon, label, onClick, worded }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={worded ?? 'bare'}
      title={label}
      aria-label={label}
      disabled={!onClick}
      onClick={onClick}
    >
      <Icon name={icon} />
      {worded && <span class="word">{label}</span>}
    </button>
  );
}
