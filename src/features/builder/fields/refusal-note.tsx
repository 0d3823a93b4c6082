import type { ReactElement } from "react";
import type { Dialect } from "../../../engine/dialects/dialect.ts";
import { type Refusal, schedulersThatCan } from "../../../engine/edit/refusal.ts";

const LIST = new Intl.ListFormat("en-GB");

interface RefusalNoteProps {
  readonly refusal: Refusal;
  readonly dialect: Dialect;
}

export function RefusalNote({ refusal, dialect }: RefusalNoteProps): ReactElement {
  const able = schedulersThatCan(refusal, dialect).map(({ name }) => name);
  return (
    <>
      {refusal.reason}
      {able.length > 0 && ` Possible on ${LIST.format(able)}.`}
    </>
  );
}
