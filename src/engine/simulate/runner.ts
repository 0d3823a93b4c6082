import { draw } from "./draw.ts";
import type { Attempt, Run, Skip } from "./outcome.ts";
import { type Settings, retryDelayOf } from "./scenario.ts";
import type { World } from "./world.ts";

/** Starts, queues, retries and makes up the runs of one job. */
export class Runner {
  /** A run keeps its place here while it waits for a retry. */
  #active = new Set<Run>();
  #world: World;
  #settings: Settings;
  #queue: Run[] = [];
  #missed: Run[] = [];
  #lastSuccess: number | undefined;

  constructor(world: World, settings: Settings) {
    this.#world = world;
    this.#settings = settings;
  }

  /** Takes a run that would start now if nothing stood in its way. */
  offer(run: Run, overlap = this.#settings.overlap): void {
    if (run.state !== "waiting") return;
    const world = this.#world;
    const refusal = this.#refusal(run);
    if (refusal) return world.skip(run, refusal);
    if (world.outage) return this.#miss(run);
    if (this.#active.size > 0) {
      if (overlap === "skip") {
        [run.inTheWay] = this.#active;
        return world.skip(run, "overlap");
      }
      if (overlap === "queue") {
        run.delays.add("queue");
        return void this.#queue.push(run);
      }
      if (overlap === "replace") this.#endAll("replaced");
    }
    run.state = "running";
    this.#active.add(run);
    this.#attempt(run);
  }

  /** The queue outlasts an outage that ends the run in front of it. */
  interrupt(): void {
    this.#endAll("interrupted");
    this.#startQueued();
  }

  #endAll(result: "replaced" | "interrupted"): void {
    for (const run of this.#active) {
      this.#endAttempt(run, result);
      this.#close(run, result);
    }
  }

  /** Called as an outage ends. `isDueNow`: a new run is due at this very instant. */
  recover(isDueNow: boolean): void {
    const { makeUp, overlap } = this.#settings;
    this.#startQueued();
    for (const run of this.#missed.splice(0)) {
      if (makeUp === "latest" && isDueNow) this.#world.skip(run, "notLatest");
      // A batch would otherwise skip or replace itself.
      else this.offer(run, makeUp === "all" && overlap !== "allow" ? "queue" : overlap);
    }
  }

  #refusal({ isByHand }: Run): Skip | undefined {
    const { stopsAtSuccess, cooldown } = this.#settings;
    if (isByHand) return undefined;
    if (this.#world.isPaused) return "paused";
    if (this.#lastSuccess === undefined) return undefined;
    if (stopsAtSuccess) return "alreadySucceeded";
    return this.#world.now < this.#lastSuccess + cooldown * 1000 ? "cooldown" : undefined;
  }

  #miss(run: Run): void {
    const { makeUp, makeUpLimit } = this.#settings;
    if (makeUp === "none") return this.#world.skip(run, "outage");
    run.delays.add("outage");
    const missed = this.#missed;
    missed.splice(missed.findLastIndex(({ due }) => due <= run.due) + 1, 0, run);
    if (missed.length > (makeUp === "all" ? makeUpLimit : 1)) {
      this.#world.skip(missed.shift()!, makeUp === "all" ? "overLimit" : "notLatest");
    }
  }

  #startQueued(): void {
    if (this.#world.outage) return this.#queue.forEach(({ delays }) => delays.add("outage"));
    while (this.#active.size === 0 && this.#queue.length > 0) this.offer(this.#queue.shift()!);
  }

  #attempt(run: Run): void {
    const world = this.#world;
    if (run.state !== "running") return;
    if (world.outage)
      return world.agenda.add(world.outage.until, "start", () => this.#attempt(run));
    run.attempts.push({ start: world.now });
    world.mostAtOnce = Math.max(world.mostAtOnce, ++world.atOnce);
    world.agenda.add(world.now + this.#settings.duration * 1000, "end", () => this.#finish(run));
  }

  #finish(run: Run): void {
    if (run.state !== "running") return;
    const { now, agenda } = this.#world;
    const tries = run.attempts.length;
    const fails = draw(`${run.key} ${tries}`) * 100 < this.#settings.failurePercent;
    const result = fails ? "failed" : "succeeded";
    this.#endAttempt(run, result);
    if (fails && tries <= this.#settings.retries) {
      const at = now + retryDelayOf(this.#settings, tries) * 1000;
      return agenda.add(at, "start", () => this.#attempt(run));
    }
    if (!fails) this.#lastSuccess = now;
    this.#close(run, result);
    // After every end at this instant, but before any new run.
    agenda.add(now, "up", () => this.#startQueued());
  }

  #endAttempt({ attempts }: Run, result: Attempt["result"]): void {
    const attempt = attempts.at(-1)!;
    if (attempt.end !== undefined) return;
    attempt.end = this.#world.now;
    attempt.result = result;
    this.#world.atOnce--;
  }

  #close(run: Run, state: Run["state"]): void {
    this.#active.delete(run);
    this.#world.settle(run, state);
  }
}
