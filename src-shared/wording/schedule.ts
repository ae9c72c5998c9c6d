import type { Format } from "../format.ts";
import type { ComingShortage } from "../model/schedule.ts";

/** The ways out of a coming shortage, each enough alone. */
export function fixes({ short, moveTo, rush }: ComingShortage, format: Format): string[] {
  const rushed = `Rush ${format.count(rush, "cycle")}`;
  return [
    `Borrow ${format.whole(short)}`,
    ...(moveTo === null ? [] : [`Move ${format.count(short, "use")} to ${format.dateWithWeekday(moveTo)}`]),
    ...(rush === 0 ? [] : [rush === short ? rushed : `${rushed} and borrow ${format.whole(short - rush)}`]),
  ];
}
