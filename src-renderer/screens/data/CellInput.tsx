import { useEffect, useEffectEvent, useState, type ComponentType, type KeyboardEvent } from "react";
import type { NumberFieldProps } from "../../components/index.ts";

interface CellInputProps extends Pick<NumberFieldProps, "rule" | "required"> {
  Input: ComponentType<NumberFieldProps>;
  label: string;
  value: number | null;
  /** Gives null when the value is refused. */
  onSave: (value: number | null) => Promise<object | null>;
}

/** A number that is typed straight into a table. Enter and the arrows go on to the next row, as in a spreadsheet. */
export function CellInput({ Input, label, value, onSave, ...checks }: CellInputProps) {
  // Once sent, it is still shown until the stored value catches up, so that the old one does not flash back.
  const [edit, setEdit] = useState<{ typed: number | null; over: number | null; sent: boolean } | null>(null);
  if (edit?.sent && edit.over !== value) setEdit(null);

  function save() {
    if (!edit || edit.sent) return;
    setEdit({ ...edit, over: value, sent: true });
    if (edit.typed !== value) void onSave(edit.typed).then((done) => done ?? setEdit(null));
  }

  // A row that scrolls out of view is taken away without losing focus first.
  const saveOnLeaving = useEffectEvent(save);
  useEffect(() => () => saveOnLeaving(), []);

  return (
    <Input
      {...checks}
      size="xs"
      my={-1}
      aria-label={label}
      styles={{ input: { textAlign: "right", fontSize: 13 } }}
      value={edit ? edit.typed : value}
      onChange={(typed) => setEdit({ typed, over: value, sent: false })}
      onCommit={save}
      onFocus={({ target }) => target.select()}
      onKeyDown={moveOn}
    />
  );
}

function moveOn(event: KeyboardEvent<HTMLInputElement>) {
  if (!["Enter", "ArrowDown", "ArrowUp"].includes(event.key)) return;
  event.preventDefault();
  const cell = event.currentTarget.closest("td");
  const row = cell?.parentElement?.[event.key === "ArrowUp" ? "previousElementSibling" : "nextElementSibling"];
  const next = cell && row?.children.item(cell.cellIndex)?.querySelector("input");
  // Leaving the field now would save its value a second time, and a timer could let the next digit land in this row.
  if (next) queueMicrotask(() => next.focus());
}
