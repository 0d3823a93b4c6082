import { setTimeout as sleep } from "node:timers/promises";
import { metricsOf } from "./site.js";

const WARM_UP = 6;
const SAMPLES = 60;
/** Some pauses are long enough for the page to begin the work that it puts off while one types. */
const PAUSES_MS = [60, 90, 120, 160, 200];

/** Runs in the page. An urgent task from a frame's callback runs as soon as that frame is painted. */
function timeKeyPresses(input) {
  globalThis.presses = [];
  input.addEventListener("keydown", ({ timeStamp }) => {
    const record = () => {
      globalThis.presses.push({ text: input.value, ms: performance.now() - timeStamp });
      input.setSelectionRange(input.value.length - 1, input.value.length);
    };
    globalThis.requestAnimationFrame(() =>
      globalThis.scheduler.postTask(record, { priority: "user-blocking" }),
    );
  });
  input.setSelectionRange(input.value.length - 1, input.value.length);
}

/**
 * Types a 2 over the last character and then the character again, so that every press changes the
 * schedule. Gives the time to paint of each press that restores `text`, and the main thread's CPU
 * time per press, panels included. Both are in microseconds.
 */
export async function typeInto({ page, devtools }, text, view) {
  await page.getByRole("region", { name: "Calendar" }).getByText(view, { exact: true }).click();
  const input = page.getByRole("textbox", { name: "Cron expression" });
  await input.click();
  await input.evaluate(timeKeyPresses);

  let pressed = 0;
  async function retype(times) {
    for (let press = 0; press < times * 2; press++) {
      await page.keyboard.press(press % 2 ? text.at(-1) : "2");
      await sleep(PAUSES_MS[press % PAUSES_MS.length]);
      pressed++;
      while ((await page.evaluate(() => globalThis.presses.length)) < pressed) await sleep(10);
    }
  }

  await retype(WARM_UP);
  const before = await metricsOf(devtools);
  await retype(SAMPLES);
  const after = await metricsOf(devtools);

  const presses = await page.evaluate(() => globalThis.presses);
  const timed = presses.slice(WARM_UP * 2).filter((press) => press.text === text);
  if (timed.length !== SAMPLES) throw new Error(`The keys did not write ${text}.`);
  return {
    paints: timed.map(({ ms }) => ms * 1000),
    cpu: ((after.TaskDuration - before.TaskDuration) * 1e6) / (SAMPLES * 2),
  };
}
