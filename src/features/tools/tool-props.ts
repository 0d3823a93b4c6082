import type { FieldSpan } from "../../engine/schedule.ts";
import type { DocumentState } from "../document/document-store.ts";
import type { Edit } from "../document/document.ts";

export interface ToolProps {
  readonly state: DocumentState;
  /** The field under the caret. */
  readonly field: FieldSpan | undefined;
  readonly onEdit: Edit;
}
