import type { ReactElement, ReactNode, Ref } from "react";

export interface RowsProps {
  readonly count: number;
  readonly rowHeight: number;
  /** Keeps a row's element when a page comes or goes above it. */
  readonly firstKey: number;
  readonly renderRow: (index: number) => ReactNode;
}

interface PlacedRowsProps extends RowsProps {
  /** The indexes to draw. Without it, all of them. */
  readonly drawn?: readonly number[];
  readonly ref?: Ref<HTMLOListElement>;
}

export function PlacedRows(props: PlacedRowsProps): ReactElement {
  const { count, rowHeight, firstKey, renderRow, ref, drawn = [...Array(count).keys()] } = props;
  return (
    <ol
      ref={ref}
      aria-label="Upcoming runs"
      className="relative"
      style={{ height: count * rowHeight }}
    >
      {drawn.map((index) => (
        <li
          key={firstKey + index}
          className="absolute inset-x-0 flex flex-col justify-center border-b border-line/70"
          style={{ top: index * rowHeight, height: rowHeight }}
        >
          {renderRow(index)}
        </li>
      ))}
    </ol>
  );
}
