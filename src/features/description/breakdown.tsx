import type { ReactElement } from "react";
import { dialectOf } from "../../engine/dialects/index.ts";
import { isPlan } from "../../engine/plan.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { FIELD_TEXT } from "../../ui/field-colours.ts";
import { type FieldRow, breakdownsOf } from "./field-values.ts";
import { PlanBreakdown } from "./plan-breakdown.tsx";

export function Breakdown({ schedule }: { readonly schedule: Schedule }): ReactElement {
  if (isPlan(schedule.timing))
    return <PlanBreakdown schedule={schedule} timing={schedule.timing} />;
  const breakdowns = breakdownsOf(schedule);
  const { text, fields, lacksJobName } = schedule.source;
  // A phrase that no expression says has no scheduler to name.
  const place = fields.length > 0 ? ` on ${dialectOf(schedule).name}` : "";
  return (
    <div lang="en" tabIndex={0} className="grid gap-2 p-3 text-sm rounded-xl -outline-offset-2">
      <h2 className="font-semibold">What each field selects{place}</h2>
      {breakdowns.length === 0 && (
        <p className="text-muted">
          <code>{text}</code> has no fields: it does not follow the calendar.
        </p>
      )}
      {breakdowns.map(({ rows, dayJoin }, line) => (
        <div key={line}>
          <table className="w-full">
            {breakdowns.length > 1 && (
              <caption className="pb-1 text-left text-muted">Line {line + 1}</caption>
            )}
            <thead className="sr-only">
              <tr>
                <th>Field</th>
                <th>Written</th>
                <th>Selects</th>
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <Row key={row.field} {...row} />
              ))}
            </tbody>
          </table>
          <p className="border-t border-line pt-2 text-pretty text-muted">{dayJoin}</p>
        </div>
      ))}
      {lacksJobName && (
        <p className="text-muted">Without the job’s name, H gives example values.</p>
      )}
    </div>
  );
}

function Row({ field, written, selects }: FieldRow): ReactElement {
  return (
    <tr className="border-t border-line align-baseline *:py-1.5">
      <th scope="row" className={`w-20 text-left font-semibold capitalize ${FIELD_TEXT[field]}`}>
        {field}
      </th>
      <td className="w-22 pr-3 font-mono text-[0.8125rem] wrap-anywhere text-muted">{written}</td>
      <td>{selects}</td>
    </tr>
  );
}
