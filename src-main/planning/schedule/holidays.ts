/** Beside days with this many uses booked, a day with none is no accident. */
const BUSY = 10;

/**
 * Open days that look like holidays nobody has entered: nothing is booked, though the booked days on both sides are busy.
 * A weekday that is empty in every week is the timetable, and not a holiday.
 */
export function suspectHolidays(days: readonly { open: boolean; booked: number }[]): number[] {
  const isBooked = ({ open, booked }: (typeof days)[0]) => open && booked > 0;
  return [...days.keys()].filter((step) => {
    if (!days[step].open || days[step].booked > 0) return false;
    const sides = [days.slice(0, step).findLast(isBooked), days.slice(step).find(isBooked)];
    const otherWeeks = days.filter((_, other) => other !== step && (other - step) % 7 === 0);
    return sides.every((side) => side && side.booked >= BUSY) && (otherWeeks.length === 0 || otherWeeks.some(isBooked));
  });
}
