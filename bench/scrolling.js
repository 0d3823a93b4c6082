import { metricsOf } from "./site.js";

/** Runs in the page. Scrolls to the end of the list again and again, until it draws `instant`. */
async function scrollUntil(scroller, instant) {
  const lastDrawn = () => Date.parse([...scroller.querySelectorAll("time")].at(-1)?.dateTime);
  const giveUp = performance.now() + 300_000;
  while (!(lastDrawn() >= instant)) {
    if (performance.now() > giveUp) throw new Error("The list stopped scrolling.");
    scroller.scrollTop = scroller.scrollHeight;
    await new Promise(globalThis.requestAnimationFrame);
  }
}

/** What is left after garbage collection at each stop, for a schedule that runs once a minute. */
export async function scrollThrough({ page, devtools }, stops) {
  const scroller = page.getByRole("group", { name: "Scroll through the runs" });
  const start = Date.parse(await scroller.locator("time").first().getAttribute("datetime"));
  const samples = [];
  for (const runs of stops) {
    await scroller.evaluate(scrollUntil, start + runs * 60_000);
    await devtools.send("HeapProfiler.collectGarbage");
    const { JSHeapUsedSize: heap, Nodes: nodes } = await metricsOf(devtools);
    samples.push({ runs, heap, nodes });
  }
  return samples;
}
