import type { Job } from "./scenario.ts";

type Linked = Pick<Job, "id" | "name" | "needs">;

/** Each job after those that it needs, or a refusal that names a cycle. */
export function orderJobs<T extends Linked>(
  jobs: readonly T[],
): { readonly order: T[] } | { readonly refusal: string } {
  const byId = new Map(jobs.map((job) => [job.id, job]));
  const placed = new Set<T>();
  for (const root of jobs) {
    // No recursion, since a chain may be thousands of jobs long.
    const path = [root];
    const onPath = new Set(path);
    for (let job = path.at(-1); job; job = path.at(-1)) {
      const needed = job.needs?.map((id) => byId.get(id)).find((each) => each && !placed.has(each));
      if (!needed) {
        placed.add(path.pop()!);
      } else if (onPath.has(needed)) {
        return { refusal: cycleWords([...path.slice(path.indexOf(needed)), needed]) };
      } else {
        path.push(needed);
        onPath.add(needed);
      }
    }
  }
  return { order: [...placed] };
}

function cycleWords(cycle: readonly Linked[]): string {
  const [first, ...rest] = cycle.map(({ name }) => `“${name}”`);
  return `That is a cycle, so no job in it could start: ${first} runs after ${rest.join(", which runs after ")}.`;
}
