import { keepPreviousData, useQuery } from "@tanstack/react-query";

/** A key press may wait this long, and must still be painted within its frame. */
const SLICE_MS = 4;

/** Long work, which yields wherever it may be paused. */
export type Work<Result> = Generator<void, Result>;

const numbers = new WeakMap<object, number>();
let lastNumber = 0;

/** A query key for an object that is too large to hash. */
function keyOf(value: object): number {
  if (!numbers.has(value)) numbers.set(value, ++lastNumber);
  return numbers.get(value)!;
}

// Unlike a timer, a message is neither clamped nor throttled.
function letInputThrough(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).then(() => port1.close());
}

async function inSlices<Result>(work: Work<Result>, signal: AbortSignal): Promise<Result> {
  for (;;) {
    await letInputThrough();
    signal.throwIfAborted();
    const end = performance.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < end);
  }
}

/** Does the work between frames, anew whenever `start` changes. The last result stands meanwhile. */
export function useSliced<Result>(start: () => Work<Result>): {
  readonly result: Result | undefined;
  readonly isFresh: boolean;
} {
  const { data, isPlaceholderData } = useQuery({
    queryKey: ["sliced", keyOf(start)],
    queryFn: async ({ signal }) => ({ result: await inSlices(start(), signal) }),
    placeholderData: keepPreviousData,
    structuralSharing: false,
    throwOnError: true,
    staleTime: Infinity,
    gcTime: 0,
  });
  return { result: data?.result, isFresh: data !== undefined && !isPlaceholderData };
}
