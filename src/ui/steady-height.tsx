import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";

/**
 * When a click here or further down removes something inside, what lies below would slide under the
 * pointer. So the height is held until the pointer moves above this area or the user types.
 */
export function SteadyHeight({ children }: { readonly children: ReactNode }): ReactElement {
  const area = useRef<HTMLDivElement>(null);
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

  useEffect(() => {
    function hold({ clientY, pointerType, target }: PointerEvent): void {
      // Popups lie outside the parent.
      if (pointerType === "touch" || !area.current?.parentElement?.contains(target as Node)) return;
      const { top, height } = area.current.getBoundingClientRect();
      if (clientY >= top) setHeld({ top: top + scrollY, height });
    }
    addEventListener("pointerdown", hold);
    return () => removeEventListener("pointerdown", hold);
  }, []);

  return (
    <div ref={area} style={{ minHeight: held?.height }}>
      {children}
    </div>
  );
}
