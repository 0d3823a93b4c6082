import type { ReactElement } from "react";

const SAMPLES = [
  "every 2 weeks on Mon at 09:00",
  "every 80 minutes from 2030-01-14 09:00",
  "once at 2030-01-14 09:00",
  "[cron] or … then …",
  "; from …",
  "; until …",
  "; for 100 days",
  "; at least 30 minutes apart",
  "; at most 5 runs",
];

export function PlanGuide(): ReactElement {
  return (
    <div role="note" aria-label="Cronglass’s notation" className="text-xs/5.5 text-muted">
      <ul className="flex flex-wrap justify-center gap-x-1.5">
        <li className="font-semibold text-ink">You can write</li>
        {SAMPLES.map((sample) => (
          <li key={sample}>
            <code className="rounded bg-ink/6 px-1 py-px font-sans">{sample}</code>
          </li>
        ))}
      </ul>
    </div>
  );
}
