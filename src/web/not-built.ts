/** The error with which the live worker refuses a call that must wait for the project's build. */
export const NOT_BUILT = 'The project is still being worked out.';
