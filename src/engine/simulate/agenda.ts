/** The order of events at one instant: a run that ends as the next is due does not overlap it. */
const PHASES = { end: 0, down: 1, due: 2, up: 3, start: 4, deadline: 5 };

interface Entry {
  readonly at: number;
  readonly phase: number;
  readonly rank: number;
  readonly serial: number;
  readonly action: () => void;
}

function precedes(a: Entry, b: Entry): boolean {
  return (a.at - b.at || a.phase - b.phase || a.rank - b.rank || a.serial - b.serial) < 0;
}

/** The simulated clock, and a binary heap of what is to come. */
export class Agenda {
  now = -Infinity;
  #heap: Entry[] = [];
  #serial = 0;

  /** Within a phase, a lower `rank` goes first. */
  add(at: number, phase: keyof typeof PHASES, action: () => void, rank = 0): void {
    const heap = this.#heap;
    const entry = { at, phase: PHASES[phase], rank, serial: this.#serial++, action };
    let index = heap.length;
    while (index > 0 && precedes(entry, heap[(index - 1) >> 1]!)) {
      heap[index] = heap[(index - 1) >> 1]!;
      index = (index - 1) >> 1;
    }
    heap[index] = entry;
  }

  /** Plays the next event, unless there is none before `until`. */
  step(until: number): boolean {
    const heap = this.#heap;
    const first = heap[0];
    if (!first || first.at >= until) return false;
    const last = heap.pop()!;
    let index = 0;
    for (let child = 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1]!, heap[child]!)) child++;
      if (!precedes(heap[child]!, last)) break;
      heap[index] = heap[child]!;
      index = child;
    }
    if (heap.length > 0) heap[index] = last;
    this.now = first.at;
    first.action();
    return true;
  }
}
