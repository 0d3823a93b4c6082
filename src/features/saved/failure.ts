/** Something that was not done, with a message written for the user. */
export class Refusal extends Error {}

const FULL =
  "This browser’s storage is full, so nothing was changed. Free some space, or export a backup and delete what you no longer need.";
const BLOCKED =
  "This browser blocks storage for this page. Allow site data or leave private browsing, or keep your work with Copy link.";
const NEWER =
  "Your saved work belongs to a newer version of Cronglass, and is untouched. Reload the page to update.";

const MESSAGES = new Map([
  ["QuotaExceededError", FULL],
  ["SecurityError", BLOCKED],
  ["InvalidStateError", BLOCKED],
  ["NotAllowedError", BLOCKED],
  ["VersionError", NEWER],
]);

export function explainFailure(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  return (
    MESSAGES.get(name) ??
    `This browser’s storage failed (${message || name}). Nothing was changed. Try again, or reload the page.`
  );
}
