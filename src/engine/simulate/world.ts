import { Agenda } from "./agenda.ts";
import type { Run, Skip } from "./outcome.ts";
import { type Scenario, type Span, joinSpans, spanAt } from "./scenario.ts";

/** What the jobs of one simulation share. */
export class World {
  readonly agenda = new Agenda();
  readonly scenario: Scenario;
  readonly outages: readonly Span[];
  atOnce = 0;
  mostAtOnce = 0;
  #watchers = new Map<Run, (() => void)[]>();

  constructor(scenario: Scenario) {
    this.scenario = scenario;
    this.outages = joinSpans(scenario.outages ?? []);
  }

  get now(): number {
    return this.agenda.now;
  }

  get outage(): Span | undefined {
    return spanAt(this.outages, this.now);
  }

  get isPaused(): boolean {
    return spanAt(this.scenario.pauses, this.now) !== undefined;
  }

  whenSettled(run: Run, watcher: () => void): void {
    if (!this.#watchers.get(run)?.push(watcher)) this.#watchers.set(run, [watcher]);
  }

  settle(run: Run, state: Run["state"]): void {
    run.state = state;
    run.settled = this.now;
    for (const watcher of this.#watchers.get(run) ?? []) watcher();
  }

  /** Does nothing to a run that has already started or been skipped. */
  skip(run: Run, reason: Skip): void {
    if (run.state !== "waiting") return;
    run.skip = reason;
    this.settle(run, "skipped");
  }
}
