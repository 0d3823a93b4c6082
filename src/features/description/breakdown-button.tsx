import { type ReactElement, lazy } from "react";
import type { Schedule } from "../../engine/schedule.ts";
import { PopupButton } from "../../ui/popup-button.tsx";

const load = (): Promise<typeof import("./breakdown.tsx")> => import("./breakdown.tsx");
const Breakdown = lazy(async () => ({ default: (await load()).Breakdown }));

export function BreakdownButton({ schedule }: { readonly schedule: Schedule }): ReactElement {
  return (
    <PopupButton name="Field by field" preload={load}>
      {() => <Breakdown schedule={schedule} />}
    </PopupButton>
  );
}
