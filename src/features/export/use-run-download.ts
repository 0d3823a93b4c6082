import { useEffect, useRef, useState } from "react";
import type { Job } from "../../engine/export/job.ts";
import { oneLine, slug } from "../../engine/export/quote.ts";
import { type Extent, type Outcome, writeRunFile } from "../../engine/export/run-file.ts";
import { RUN_FORMATS, type RunFormatName } from "../../engine/export/run-formats.ts";
import { DEFAULT_NAME } from "../../engine/export/targets.ts";
import { download } from "../../ui/download.ts";

/** How long to work before the page gets a turn. */
const SLICE_MS = 25;

interface RunDownload {
  readonly status: Outcome | "working" | undefined;
  readonly start: (format: RunFormatName, extent: Extent) => Promise<void>;
  readonly stop: () => void;
}

export function useRunDownload(job: Job): RunDownload {
  const [last, setLast] = useState<{ job: Job; status: RunDownload["status"] }>();
  const work = useRef<AbortController>(undefined);
  useEffect(() => () => work.current?.abort(), [job]);

  function stop(): void {
    work.current?.abort();
    setLast(undefined);
  }

  async function start(format: RunFormatName, extent: Extent): Promise<void> {
    stop();
    const { signal } = (work.current = new AbortController());
    setLast({ job, status: "working" });
    const name = oneLine(job.name) || DEFAULT_NAME;
    const pieces = writeRunFile({ ...job, name }, format, extent);
    const parts: Blob[] = [];
    let pauseAt = performance.now() + SLICE_MS;
    let step = pieces.next();
    for (; !step.done; step = pieces.next()) {
      if (step.value) parts.push(new Blob([step.value]));
      if (performance.now() < pauseAt) continue;
      await new Promise((resume) => setTimeout(resume));
      if (signal.aborted) return;
      pauseAt = performance.now() + SLICE_MS;
    }
    if (step.value.count !== null)
      download(`${slug(name)}.${format}`, new Blob(parts), RUN_FORMATS[format].mediaType);
    setLast({ job, status: step.value });
  }

  return { status: last?.job === job ? last.status : undefined, start, stop };
}
