import { type RefObject, useEffect } from "react";

/**
 * An edit made here can bring or remove a warning above. From a press until the next one elsewhere,
 * the page scrolls by as much as it can of that, so that the controls stay under the pointer.
 */
export function useHeldInPlace(area: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const element = area.current!;
    const controller = new AbortController();
    const options = { signal: controller.signal, capture: true };
    const top = (): number => element.getBoundingClientRect().top;
    let held: number | undefined;

    const hold = ({ target }: Event): void => {
      held = element.contains(target as Node) ? top() : undefined;
    };
    addEventListener("pointerdown", hold, options);
    addEventListener("keydown", hold, options);
    addEventListener("scroll", () => held !== undefined && (held = top()), options);
    const observer = new ResizeObserver(() => held !== undefined && scrollBy(0, top() - held));
    observer.observe(document.body);
    return () => {
      controller.abort();
      observer.disconnect();
    };
  }, [area]);
}
