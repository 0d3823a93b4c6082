import type { ReactElement } from "react";
import type { FieldSpan } from "../../../engine/schedule.ts";
import type { DocumentState } from "../../document/document-store.ts";
import type { Edit } from "../../document/document.ts";

interface FieldBuilderProps {
  readonly state: DocumentState;
  readonly field: FieldSpan | undefined;
  readonly onEdit: Edit;
}

export function FieldBuilder({ state, field }: FieldBuilderProps): ReactElement {
  return <p>{field && `${field.name}: ${state.document.text.slice(field.from, field.to)}`}</p>;
}
