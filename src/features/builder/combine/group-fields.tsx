import { Fragment, type ReactElement, useRef } from "react";
import { Button } from "../../../ui/button.tsx";
import { Icon } from "../../../ui/icon.tsx";
import { Segmented } from "../../../ui/segmented.tsx";
import { type Group, type Piece, alone } from "./group.ts";
import { LimitRows } from "./limit-rows.tsx";
import { KindSelect, PieceFields, type Setting } from "./piece-fields.tsx";

const JOINS = [
  { value: "or", label: "or" },
  { value: "then", label: "then" },
] as const;

interface GroupFieldsProps {
  readonly group: Group;
  readonly setting: Setting;
  /** The numbers of the parts around this group: "2." inside part 2. */
  readonly path?: string;
  readonly onChange: (group: Group) => void;
}

export function GroupFields({
  group,
  setting,
  path = "",
  onChange,
}: GroupFieldsProps): ReactElement {
  const { rows, limits } = group;
  const box = useRef<HTMLDivElement>(null);

  /** Keeps the keyboard's place when the pressed button goes. */
  function change(changed: Group): void {
    const focused = document.activeElement;
    onChange(changed);
    requestAnimationFrame(
      () => focused?.isConnected || box.current?.focus({ preventScroll: true }),
    );
  }

  return (
    <div ref={box} tabIndex={-1} className="grid grid-cols-1 gap-2 text-sm outline-none">
      {rows.map(({ join, piece }, index) => {
        const number = `${path}${index + 1}`;
        const setPiece = (changed: Piece): void =>
          change({ rows: rows.with(index, { join, piece: changed }), limits });
        return (
          <Fragment key={index}>
            {index > 0 && (
              <Segmented
                label={`Join before part ${number}`}
                value={join}
                options={JOINS}
                className="justify-self-center *:px-3"
                onChange={(picked) =>
                  change({ rows: rows.with(index, { join: picked, piece }), limits })
                }
              />
            )}
            <div
              role="group"
              aria-label={`Part ${number}`}
              className="grid grid-cols-1 gap-2 rounded-xl border border-line p-2"
            >
              <div className="flex items-center">
                {piece.kind === "group" ? (
                  <span className="text-muted">With its own limits</span>
                ) : (
                  <KindSelect piece={piece} setting={setting} onChange={setPiece} />
                )}
                <span className="grow" />
                {rows.length > 1 && piece.kind !== "group" && (
                  <Button
                    variant="ghost"
                    size="sm"
                    aria-label={`Limit part ${number}`}
                    onClick={() => setPiece({ kind: "group", group: alone(piece) })}
                  >
                    Limit
                  </Button>
                )}
                {rows.length > 1 && (
                  <Button
                    variant="ghost"
                    size="icon"
                    aria-label={`Remove part ${number}`}
                    onClick={() => change({ rows: rows.toSpliced(index, 1), limits })}
                  >
                    <Icon name="close" />
                  </Button>
                )}
              </div>
              {piece.kind === "group" ? (
                <GroupFields
                  group={piece.group}
                  setting={setting}
                  path={`${number}.`}
                  onChange={(inner) => setPiece({ kind: "group", group: inner })}
                />
              ) : (
                <PieceFields piece={piece} setting={setting} onChange={setPiece} />
              )}
            </div>
          </Fragment>
        );
      })}
      <div className="flex justify-center gap-2">
        {JOINS.map(({ value: join }) => (
          <Button
            key={join}
            size="sm"
            aria-label={`Add a part with “${join}”`}
            onClick={() =>
              change({
                rows: [...rows, { join, piece: { kind: "cron", text: setting.firstCron } }],
                limits,
              })
            }
          >
            <span aria-hidden>+</span> {join}…
          </Button>
        ))}
      </div>
      <LimitRows
        limits={limits}
        zone={setting.zone}
        onChange={(changed) => change({ rows, limits: changed })}
      />
    </div>
  );
}
