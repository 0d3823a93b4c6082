import { type PointerEvent, type ReactElement, type ReactNode, useEffect, useState } from "react";

/**
 * When a click removes something inside, what lies below would slide under the pointer. So the
 * height is held until the pointer moves above this area or the user types.
 */
export function SteadyHeight({ children }: { readonly children: ReactNode }): ReactElement {
  const [held, setHeld] = useState<{ top: number; height: number }>();

  useEffect(() => {
    if (!held) return;
    const controller = new AbortController();
    const { signal } = controller;
    addEventListener("pointermove", ({ pageY }) => pageY < held.top && setHeld(undefined), {
      signal,
    });
    addEventListener("input", () => setHeld(undefined), { signal });
    return () => controller.abort();
  }, [held]);

  function hold({ currentTarget, pointerType }: PointerEvent): void {
    if (pointerType === "touch") return;
    const { top, height } = currentTarget.getBoundingClientRect();
    setHeld({ top: top + scrollY, height });
  }

  return (
    <div onPointerDown={hold} style={{ minHeight: held?.height }}>
      {children}
    </div>
  );
}
