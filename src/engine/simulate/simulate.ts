import { next, runs as runsOf } from "../runs/queries.ts";
import { checkScenario } from "./check.ts";
import { Dependencies } from "./dependencies.ts";
import { draw } from "./draw.ts";
import { orderJobs } from "./order.ts";
import { type Run, type Simulation, totalsOf } from "./outcome.ts";
import { Runner } from "./runner.ts";
import { type Job, MAX_SIMULATED_RUNS, type Scenario } from "./scenario.ts";
import { World } from "./world.ts";

function* dueTimes({ schedule, zone }: Job, from: number): Generator<number, void> {
  yield* next(schedule, { from, until: from, zone, inclusive: true, count: Infinity });
  yield* runsOf(schedule, { from, zone });
}

/**
 * Plays the scenario event by event. Nothing depends on `until`, so a shorter simulation is the
 * start of a longer one. A cycle or a bad setting throws a RangeError that names it.
 */
export function simulate(scenario: Scenario): Simulation {
  checkScenario(scenario);
  const ordered = orderJobs(scenario.jobs);
  if ("refusal" in ordered) throw new RangeError(ordered.refusal);
  const world = new World(scenario);
  const { agenda, outages } = world;
  const dependencies = new Dependencies(world);
  const runs: Run[] = [];
  let { until } = scenario;

  function addJob(job: Job, rank: number): void {
    const { randomDelay, deadline } = job.settings;
    const runner = new Runner(world, job.settings);
    const times = dueTimes(job, scenario.from);
    const jobKey = draw(`${scenario.seed} ${job.id}`);

    function becomeDue(serial: number, isByHand: boolean): void {
      const due = world.now;
      if (runs.length === MAX_SIMULATED_RUNS) return void (until = due);
      const key = `${jobKey} ${isByHand} ${serial}`;
      const run: Run = {
        job,
        due,
        isByHand,
        key,
        attempts: [],
        delays: new Set(),
        state: "waiting",
      };
      runs.push(run);
      dependencies.noteDue(run);
      const needs = dependencies.neededBy(run);
      const tryAt = (at: number): void => agenda.add(at, "start", tryToStart, rank);
      function tryToStart(): void {
        if (run.state !== "waiting") return;
        if (dependencies.admits(run, needs, () => tryAt(world.now))) runner.offer(run);
      }
      const delay = isByHand ? 0 : Math.floor(draw(key) * (Math.floor(randomDelay) + 1));
      if (delay > 0) run.delays.add("random");
      tryAt(due + delay * 1000);
      if (deadline)
        agenda.add(due + deadline * 1000, "deadline", () => world.skip(run, "deadline"));
    }

    function awaitDue(serial: number): void {
      const { value: at } = times.next();
      if (at === undefined) return;
      const arrive = (): void => {
        becomeDue(serial, false);
        awaitDue(serial + 1);
      };
      agenda.add(at, "due", arrive, rank);
    }

    awaitDue(0);
    scenario.byHand?.forEach(({ job: id, at }, serial) => {
      if (id === job.id) agenda.add(at, "due", () => becomeDue(serial, true), rank);
    });
    for (const outage of outages) {
      if (scenario.outageEndsRuns) agenda.add(outage.from, "down", () => runner.interrupt());
      const recover = (): void => runner.recover(dependencies.latestOf(job.id)?.due === world.now);
      agenda.add(outage.until, "up", recover, rank);
    }
  }

  ordered.order.forEach(addJob);
  while (agenda.step(until));

  const played = runs.filter(({ due }) => due < until);
  return {
    from: scenario.from,
    until,
    jobs: ordered.order,
    runs: played,
    outages,
    totals: totalsOf(played, world.mostAtOnce),
    warnings: dependencies.warnings,
    isCutShort: until < scenario.until,
  };
}
