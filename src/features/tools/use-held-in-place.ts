import { type RefObject, useCallback, useEffect, useLayoutEffect, useRef } from "react";

/**
 * An edit made here can bring or remove a warning above. From a press until the next one elsewhere,
 * the page scrolls by as much as it can of that, so that the controls stay under the pointer.
 */
export function useHeldInPlace(area: RefObject<HTMLElement | null>): void {
  const heldTop = useRef<number>(undefined);
  const restore = useCallback(() => {
    if (heldTop.current === undefined || !area.current) return;
    scrollBy(0, area.current.getBoundingClientRect().top - heldTop.current);
  }, [area]);

  // Leaving a typed field edits in the middle of a click, which cannot wait for the next frame.
  useLayoutEffect(restore);

  useEffect(() => {
    const element = area.current!;
    const controller = new AbortController();
    const options = { signal: controller.signal, capture: true };
    const hold = (isHeld: boolean): void => {
      heldTop.current = isHeld ? element.getBoundingClientRect().top : undefined;
    };
    for (const type of ["pointerdown", "keydown", "focusin"]) {
      addEventListener(type, ({ target }) => hold(element.contains(target as Node)), options);
    }
    addEventListener("scroll", () => hold(heldTop.current !== undefined), options);
    const observer = new ResizeObserver(restore);
    observer.observe(document.body);
    return () => {
      controller.abort();
      observer.disconnect();
    };
  }, [area, restore]);
}
