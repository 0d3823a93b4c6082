/** A problem that the user can put right, so it is printed without a stack trace. */
export class CommandError extends Error {}
