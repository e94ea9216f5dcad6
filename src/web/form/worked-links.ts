/** One link, as a convention cuts it. */
export interface WorkedLink {
  readonly convention: string;
  readonly cutLength: string;
  /** The sum that gives the cut length. */
  readonly formula: string;
}

export interface WorkedLinks {
  /** The link, in words. */
  readonly example: string;
  readonly links: readonly WorkedLink[];
}
