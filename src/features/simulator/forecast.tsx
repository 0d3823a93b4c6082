import { type ReactElement, memo, useMemo } from "react";
import type { Scenario } from "../../engine/simulate/scenario.ts";
import { usePreferences } from "../../ui/preferences.ts";
import { simulateOrRefuse } from "./choices.ts";
import { Findings } from "./findings.tsx";
import { limitWords } from "./run-words.ts";
import { Timeline } from "./timeline.tsx";
import { Totals } from "./totals.tsx";

interface ForecastProps {
  readonly scenario: Scenario;
  readonly zone: string;
}

export const Forecast = memo(function Forecast({ scenario, zone }: ForecastProps): ReactElement {
  usePreferences();
  const simulation = useMemo(() => simulateOrRefuse(scenario), [scenario]);
  if (typeof simulation === "string") {
    return (
      <p role="alert" className="wrap-anywhere text-danger">
        {simulation}
      </p>
    );
  }
  return (
    <>
      {simulation.isCutShort && (
        <p role="status" className="text-warning">
          {limitWords(simulation)}
        </p>
      )}
      <Totals totals={simulation.totals} />
      <Timeline simulation={simulation} zone={zone} />
      <Findings simulation={simulation} zone={zone} />
    </>
  );
});
