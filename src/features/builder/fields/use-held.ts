import { useEffect, useState } from "react";

const RETURNS = ["focusin", "pointerdown", "keydown", "input"] as const;

/**
 * A choice that outranks the caret until the user is back in the expression. An edit moves the
 * caret, perhaps to another field, and the builder must not follow it from under the pointer.
 */
export function useHeld<Choice>(): [Choice | undefined, (choice: Choice) => void] {
  const [held, hold] = useState<Choice>();
  useEffect(() => {
    const listening = new AbortController();
    const release = ({ target }: Event): void => {
      if (target instanceof HTMLTextAreaElement) hold(undefined);
    };
    for (const type of RETURNS) addEventListener(type, release, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return [held, hold];
}
