import type { ReactElement } from "react";
import type { Dialect } from "../../engine/dialects/dialect.ts";
import { isUtcOnly } from "../../engine/dialects/index.ts";

interface FixedZoneProps {
  readonly zone: string;
  readonly dialect: Dialect;
}

function reason(zone: string, dialect: Dialect): string {
  if (zone !== dialect.zone) return "set by the expression";
  if (isUtcOnly(dialect)) return "the only zone that it has";
  return `set by ${dialect.options?.find(({ type }) => type === "zone")?.label ?? dialect.name}`;
}

/** Stands in for the zone picker when there is no choice, and says why. */
export function FixedZone({ zone, dialect }: FixedZoneProps): ReactElement {
  return (
    <p className="py-2">
      <span className="font-medium text-ink">{zone}</span>, {reason(zone, dialect)}
    </p>
  );
}
