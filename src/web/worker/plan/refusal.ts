/** An edit that is not made. Its message says why, and what to do. */
export class Refusal extends Error {}
