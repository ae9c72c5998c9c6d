import { IconAlertCircle, IconCheck } from "@tabler/icons-react";
import { weekdayNames, type Day } from "../../../src-shared/days.ts";
import { useFormat } from "../../data/index.ts";
import classes from "./schedule.module.css";
import { calendarOf, type ScheduleDay } from "./weeks.ts";

interface Props {
  days: readonly ScheduleDay[];
  /** Whether every booked set type was checked. Only then is a day with no shortage ticked. */
  allChecked: boolean;
  chosen: Day | null;
  onChoose: (day: Day | null) => void;
}

export function Calendar({ days, allChecked, chosen, onChoose }: Props) {
  const format = useFormat();
  const { weekdays, weeks } = calendarOf(days);

  function cell({ date, open, booked, short }: ScheduleDay) {
    const heading = <span className={classes.date}>{format.date(date)}</span>;
    const bookings = booked > 0 ? `${format.whole(booked)} booked` : "Nothing booked";
    if (short === 0) {
      return (
        <div className={classes.day} data-quiet={booked === 0 || undefined}>
          {heading}
          <span className={classes.state}>
            {booked > 0 && allChecked && (
              <IconCheck size={15} color="var(--good)" role="img" aria-label="No shortage" />
            )}
            {open ? bookings : booked > 0 ? `Closed, ${bookings}` : "Closed"}
          </span>
        </div>
      );
    }
    return (
      <button
        type="button"
        className={classes.day}
        aria-pressed={date === chosen}
        onClick={() => onChoose(date === chosen ? null : date)}
      >
        {heading}{" "}
        <span className={classes.state}>
          <IconAlertCircle size={15} color="var(--bad)" aria-hidden />
          <b>{format.whole(short)} short</b> of {format.whole(booked)}
        </span>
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
