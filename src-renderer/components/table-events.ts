import type { KeyboardEvent, MouseEvent } from "react";

const CONTROLS = "a, button, input";

/** Not a click on a control of the row, nor the end of selecting its text. */
export const isPlainClick = ({ target, currentTarget }: MouseEvent) =>
  currentTarget.contains(target as Node) && !(target as Element).closest(CONTROLS) && !getSelection()?.toString();

/** The up and down arrows go to the same control in the next row. Text fields keep their own arrows. */
export function moveBetweenRows(event: KeyboardEvent) {
  const target = event.target as HTMLElement;
  const cell = target.closest<HTMLTableCellElement>("td, th");
  if (!cell || !["ArrowDown", "ArrowUp"].includes(event.key) || !target.matches("a, button, [type=checkbox]")) return;
  const row = cell.parentElement?.[event.key === "ArrowDown" ? "nextElementSibling" : "previousElementSibling"];
  const control = row?.children.item(cell.cellIndex)?.querySelector<HTMLElement>(CONTROLS);
  if (!control) return;
  event.preventDefault();
  control.focus({ preventScroll: true });
  row?.scrollIntoView({ block: "nearest" });
}
