import { dayOf, startOf } from "../../../src-shared/minutes.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { hashOfText } from "../../solver/random.ts";
import { countBefore, type Span } from "../calendar.ts";
import type { Outlook } from "../growth.ts";
import type { History, Series } from "../history.ts";
import { loggedUses, type LoggedUses, type UseSource } from "../uses/logged.ts";
import type { Uses } from "../uses/uses.ts";
import { ASSUMED_MINUTES } from "../uses/usual-times.ts";
import { withBlocks } from "./blocks.ts";
import { drawMixedDays, type DrawnUses, type Mixing, type RealDays } from "./draw.ts";
import { mixingOf } from "./mixing.ts";
import { everyDayOf, sourceDaysOf } from "./source-days.ts";

export interface DrawRequest extends UseSource {
  history: History;
  name: string;
  outlook: Outlook;
  /** The target is so high that it takes a longer run. */
  isFine?: boolean;
}

/** What one set type's future days are drawn from. */
export interface Source {
  /** Those of the period. */
  logged: LoggedUses;
  /** Roughly, with growth and added blocks. */
  usesPerWeek: number;
  /** The length of run that makes the error small. Growth and turnaround do not change it, so they share their draws. */
  weeks: number;
  /** A longer run begins with the shorter one. `mixing` takes the place of the set type's own, before growth. */
  draw: (weeks: number, mixing?: Mixing) => DrawnUses;
}

/** So many uses put a fill rate of 99% within about 0.15 of a point, 19 times in 20. */
const ENOUGH_USES = 30_000;
/** A large hospital shares so many among its set types, each of which gets no fewer than `FEWEST_USES`. */
const HOSPITAL_USES = 5_000_000;
const FEWEST_USES = 2000;
const FINE_RUN = 8;
/** The many resamples of a range each take this much of a run. */
const RESAMPLE_RUN = 1 / 10;
/** Each real week is drawn about twice at least, unless that makes more uses than is quick. */
const FEWEST_WEEKS = 104;
const MOST_USES = 1_000_000;
/** A rare set type stops at so many weeks for each use that was wanted, and has a larger error. */
const WEEKS_PER_USE = 0.5;
const MOST_WEEKS = 20_000;

function weeksToDraw(usesPerWeek: number, setTypes: number, run: number): number {
  const uses = run * Math.max(FEWEST_USES, Math.min(ENOUGH_USES, HOSPITAL_USES / setTypes));
  const fewest = Math.min(FEWEST_WEEKS, Math.max(8, MOST_USES / usesPerWeek));
  return Math.ceil(Math.max(fewest, Math.min(uses / usesPerWeek, uses * WEEKS_PER_USE, MOST_WEEKS)));
}

function realDaysOf(uses: LoggedUses, { first: firstDay, last }: Span): RealDays {
  const first = new Int32Array(last - firstDay + 3);
  for (let day = 0, use = 0; day < first.length; day++) {
    const midnight = startOf(firstDay + day);
    while (use < uses.start.length && uses.start[use] < midnight) use++;
    first[day] = use;
  }
  return {
    uses,
    first: first.subarray(0, -1),
    end: first.subarray(1),
    weight: new Float64Array(first.length - 1).fill(1),
  };
}

/** Each day takes the cases of the day that stands for it in the altered series, scaled to the count that it has there. */
function altered(real: RealDays, span: Span, logged: Series, { days, counts, resampled }: Series): RealDays {
  const [first, end, weight] = [real.first.slice(), real.end.slice(), real.weight.slice()];
  const skipped = logged.days.length - days.length;
  for (let day = 0; day < first.length - 1; day++) {
    const place = Math.min(days.length - 1, countBefore(days, span.first + day));
    const pick = resampled ? resampled.picks[place] : place;
    const source = day + days[pick] - days[place];
    if (source >= 0 && source < first.length) [first[day], end[day]] = [real.first[source], real.end[source]];
    if (logged.counts[skipped + pick] > 0) weight[day] = counts[place] / logged.counts[skipped + pick];
  }
  return { uses: real.uses, first, end, weight };
}

/** A set type with no use of its own is taken to be needed for a first case of the day. */
const firstCase: Uses = {
  start: Int32Array.of(8 * 60),
  end: Int32Array.of(8 * 60 + ASSUMED_MINUTES),
  held: Int32Array.of(NONE),
  luck: Int32Array.of(0),
};

/** `history` is the request's own, or that with the set type's counts resampled or altered. */
export function sourceOf(request: DrawRequest, history = request.history): Source {
  const { name, outlook, log, isFine } = request;
  const series = history.series(name);
  const own = series.completed?.series ?? request.history.series(name);
  const isLate = series.days.length < history.days.length;
  // A set type that starts late starts with the closed days that count with its first open day.
  const usual = sourceDaysOf(
    request.history,
    isLate ? history.days[history.days.length - series.days.length - 1] + 1 : null,
  );
  const logged = series.completed?.uses ?? loggedUses(request)(name, usual.span);
  // One that was used only on closed dates has no other days to be drawn from.
  const days =
    logged.start.length === 0 || logged.start.some((start) => usual.has(dayOf(start))) ? usual : everyDayOf(usual.span);
  const real =
    series === own ? realDaysOf(logged, days.span) : altered(realDaysOf(logged, days.span), days.span, own, series);
  const usesPerWeek = (own.total * history.openDays.length) / Math.max(1, own.days.length);
  const blocks = outlook.blocks.filter(({ quantity }) => quantity > 0);
  const run = (isFine ? FINE_RUN : 1) * (series.resampled ? RESAMPLE_RUN : 1);
  const addedPerWeek = blocks.reduce((total, { quantity }) => total + quantity, 0);
  // Only where blocks would swamp the set type's own use do they shorten the run.
  const pace = Math.max(usesPerWeek, addedPerWeek / 10);

  function draw(weeks: number, given?: Mixing): DrawnUses {
    const mixing =
      given ?? (series.total === 0 ? { keep: 1, level: 0, swing: 0, bursts: 0 } : mixingOf(series, history));
    const drawn = drawMixedDays(real, days, { ...mixing, level: mixing.level * outlook.factor }, weeks);
    if (blocks.length === 0) return drawn;
    return withBlocks(drawn, blocks, logged.start.length > 0 ? logged : firstCase, hashOfText(nameKey(name)));
  }

  return {
    logged,
    usesPerWeek: usesPerWeek * outlook.factor + addedPerWeek,
    weeks: pace === 0 ? 1 : weeksToDraw(pace, log.length, run),
    draw,
  };
}
