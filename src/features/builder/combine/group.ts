// What the Combine view holds. It may be half built, which no timing can be.

import { isPlan } from "../../../engine/plan.ts";
import type { CombinedTiming, Limits, Part, Schedule } from "../../../engine/schedule.ts";
import { spell, spellLimits, spellPlan } from "../../../engine/write/plan-text.ts";
import { type Answers, FIRST_ANSWERS } from "../form/answers.ts";
import { planOf } from "../form/plan-of.ts";
import { answersOfPlan } from "../form/read-answers.ts";
import { faultOf, planObstacle } from "../form/write-answers.ts";

type Join = CombinedTiming["join"];

/** "cron" is a scheduler's text, and "notation" a part that the form cannot show. */
export type Piece =
  | { readonly kind: "cron" | "notation"; readonly text: string }
  | { readonly kind: "answers"; readonly answers: Answers }
  | { readonly kind: "group"; readonly group: Group };

/** In the order of the text, where "or" binds tighter than "then". The first join is unused. */
export interface Group {
  readonly rows: readonly { readonly join: Join; readonly piece: Piece }[];
  readonly limits: Limits;
}

export function alone(piece: Piece): Group {
  return { rows: [{ join: "or", piece }], limits: {} };
}

function pieceOf({ text, timing }: Part): Piece {
  if (timing.kind === "calendar")
    return { kind: "cron", text: text.replace(/^[(\s]*\[|][)\s]*$/g, "") };
  if (timing.kind === "combined") return { kind: "group", group: groupOf(timing) };
  const answers = answersOfPlan(timing);
  return answers ? { kind: "answers", answers } : { kind: "notation", text: spell(timing) };
}

function groupOf({ join, parts, limits }: CombinedTiming): Group {
  const rows = parts.flatMap((part) => {
    const { timing } = part;
    const isBare =
      join === "then" &&
      timing.kind === "combined" &&
      timing.join === "or" &&
      spellLimits(timing.limits).length === 0;
    return isBare
      ? groupOf(timing).rows.map((row, index) => (index === 0 ? { ...row, join } : row))
      : [{ join, piece: pieceOf(part) }];
  });
  return { rows, limits };
}

/** Any schedule is a group, if only of one part. `expression` is its text without a command. */
export function readGroup({ timing }: Schedule, expression: string): Group {
  if (timing.kind === "combined") return groupOf(timing);
  if (timing.kind === "period") {
    const { seconds: periodSeconds, start, runsAtStart } = timing;
    const wait = runsAtStart ? 0 : periodSeconds * 1000;
    const periodStart = start === undefined ? undefined : { instant: start + wait };
    return alone({
      kind: "answers",
      answers: { ...FIRST_ANSWERS, repeat: "elapsed", periodSeconds, periodStart },
    });
  }
  const isBracketed = expression.startsWith("[") || expression.startsWith("(");
  return alone(
    isPlan(timing) || (isBracketed && timing.kind === "calendar")
      ? pieceOf({ text: expression, timing })
      : { kind: "cron", text: expression },
  );
}

/** Why a group has no text yet. */
export function faultIn({ rows }: Group): string | undefined {
  return rows
    .map(({ piece }) => {
      if (piece.kind === "group") return faultIn(piece.group);
      if (piece.kind !== "answers") return piece.text.trim() ? undefined : "Fill in each part.";
      return (
        faultOf(piece.answers) ?? (planOf(piece.answers) ? undefined : planObstacle(piece.answers))
      );
    })
    .find(Boolean);
}

function spellPiece(piece: Piece): string {
  if (piece.kind === "group") return `(${spellGroup(piece.group)})`;
  if (piece.kind === "answers") return spell(planOf(piece.answers)!);
  return piece.kind === "cron" ? `[${piece.text.trim()}]` : piece.text;
}

function spellGroup({ rows, limits }: Group): string {
  const parts = rows.map(
    ({ join, piece }, index) => (index > 0 ? `${join} ` : "") + spellPiece(piece),
  );
  return [parts.join(" "), ...spellLimits(limits)].join("; ");
}

/** For a group without a fault. A lone cron part stays cron. */
export function writeGroup(group: Group): string {
  const { piece } = group.rows[0]!;
  if (group.rows.length > 1 || spellLimits(group.limits).length > 0) return spellGroup(group);
  if (piece.kind === "group") return writeGroup(piece.group);
  return piece.kind === "answers" ? spellPlan(planOf(piece.answers)!) : piece.text.trim();
}
