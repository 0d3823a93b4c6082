import { lazy } from "react";

// One import for them all keeps the first screen's list of chunks short.
const load = (): Promise<typeof import("../features/board/parts.ts")> =>
  import("../features/board/parts.ts");

export const BoardPage = lazy(async () => ({ default: (await load()).BoardPage }));
export const BoardUndo = lazy(async () => ({ default: (await load()).BoardUndo }));
export const BoardLink = lazy(async () => ({ default: (await load()).BoardLink }));
export const JobBar = lazy(async () => ({ default: (await load()).JobBar }));
