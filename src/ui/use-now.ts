import { useEffect, useState } from "react";

/** The current instant, renewed at each multiple of `stepMs` and whenever the tab wakes. */
export function useNow(stepMs: number): number {
  const [now, setNow] = useState(() => Date.now());

  useEffect(() => {
    let shown = Date.now();
    let timer: ReturnType<typeof setTimeout>;

    function renew(): void {
      shown = Date.now();
      setNow(shown);
    }

    // Timers stand still while a laptop sleeps, so look at the clock at least every second.
    function watch(): void {
      const time = Date.now();
      if (Math.floor(time / stepMs) !== Math.floor(shown / stepMs)) renew();
      timer = setTimeout(watch, Math.min(1000, stepMs - (time % stepMs)));
    }

    watch();
    document.addEventListener("visibilitychange", renew);
    return () => {
      clearTimeout(timer);
      document.removeEventListener("visibilitychange", renew);
    };
  }, [stepMs]);

  return now;
}
