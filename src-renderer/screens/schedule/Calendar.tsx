import { IconAlertCircle, IconCheck, IconHelpCircle } from "@tabler/icons-react";
import { weekdayNames, type Day } from "../../../src-shared/days.ts";
import { useFormat } from "../../data/index.ts";
import classes from "./schedule.module.css";
import { calendarOf, type ScheduleDay } from "./weeks.ts";

interface Props {
  days: readonly ScheduleDay[];
  /** Counts cases, and not uses. */
  inCases: boolean;
  chosen: Day | null;
  onChoose: (day: Day | null) => void;
}

export function Calendar({ days, inCases, chosen, onChoose }: Props) {
  const format = useFormat();
  const { weekdays, weeks } = calendarOf(days);

  function cell(day: ScheduleDay) {
    const { date, open, booked, short, unchecked } = day;
    const heading = <span className={classes.date}>{format.date(date)}</span>;
    if (booked + day.cases === 0) {
      return (
        <div className={classes.day} data-quiet>
          {heading}
          <span className={classes.state}>{open ? "Nothing booked" : "Closed"}</span>
        </div>
      );
    }
    const all = format.whole(inCases ? day.cases : booked);
    return (
      <button
        type="button"
        className={classes.day}
        data-short={short > 0 || undefined}
        aria-pressed={date === chosen}
        onClick={() => onChoose(date === chosen ? null : date)}
      >
        {heading}{" "}
        {short > 0 ? (
          <span className={classes.state}>
            <IconAlertCircle size={15} color="var(--bad)" aria-hidden />
            <b>{format.whole(inCases ? day.incomplete : short)} short</b> of {all}
          </span>
        ) : (
          <span className={classes.state}>
            {unchecked ? (
              <IconHelpCircle size={15} role="img" aria-label="Not all checked" />
            ) : (
              <IconCheck size={15} color="var(--good)" role="img" aria-label="No shortage" />
            )}
            {!open && "Closed, "}
            {inCases ? format.count(day.cases, "case") : `${all} booked`}
          </span>
        )}
      </button>
    );
  }

  return (
    <div className={classes.scroller} role="group" aria-label="Booked days" tabIndex={0}>
      <table className={classes.calendar}>
        <thead>
          <tr>
            {weekdays.map((weekday) => (
              <th key={weekday} scope="col">
                {weekdayNames[weekday]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {weeks.map((week, row) => (
            <tr key={row}>
              {week.map((day, column) => (
                <td key={column}>{day && cell(day)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
