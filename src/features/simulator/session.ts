import type { Scenario } from "../../engine/simulate/scenario.ts";

/**
 * A live simulation is its scenario and what the user has pressed. Each tick plays it anew up to
 * the present, so a tab that slept catches up. `until` is `Infinity` until it is stopped.
 */
export type Session = Scenario;

export function startSession(scenario: Scenario, now: number): Session {
  return { ...scenario, from: now, until: Infinity, pauses: [], byHand: [] };
}

export function isPaused({ pauses }: Session): boolean {
  return pauses?.at(-1)?.until === Infinity;
}

/** It takes effect just after `now`, so that nothing already shown changes. */
export function togglePause(session: Session, now: number): Session {
  const { pauses = [] } = session;
  return {
    ...session,
    pauses: isPaused(session)
      ? pauses.with(-1, { from: pauses.at(-1)!.from, until: now + 1 })
      : [...pauses, { from: now + 1, until: Infinity }],
  };
}

export function runNow(session: Session, job: string, now: number): Session {
  return { ...session, byHand: [...(session.byHand ?? []), { job, at: now }] };
}
