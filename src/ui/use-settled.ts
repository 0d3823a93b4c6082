import { startTransition, useEffect, useState } from "react";

const PAUSE_MS = 150;

/** The value as of the last pause in its changes; `undefined` until the first one. */
export function useSettled<Value extends object>(
  value: Value | undefined,
  pauseMs = PAUSE_MS,
): Value | undefined {
  const [settled, setSettled] = useState<Value>();
  useEffect(() => {
    const timer = setTimeout(() => startTransition(() => setSettled(value)), pauseMs);
    return () => clearTimeout(timer);
  }, [value, pauseMs]);
  return settled;
}
