// Seeded, synthetic hospitals that sterilize on site, with as many later years as a test wants to judge a plan on.
import { drawAround, drawWeighted } from "../../src-main/sample/draws.ts";
import { drawRoomCases } from "../../src-main/sample/on-site/rooms.ts";
import { seededRandom } from "../../src-main/solver/random.ts";
import { applyCards } from "../../src-shared/cards.ts";
import { toDayNumber } from "../../src-shared/days.ts";
import { blankSetType } from "../../src-shared/model/set-type.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { dailyCountsOf, recordsOf } from "../../src-shared/model/use-records.ts";
import { fewestFor } from "./plain-shelf.js";

const FIRST_MONDAY = toDayNumber("2025-01-06");
const range = (length) => Array.from({ length }, (_, index) => index);

/** Each specialty has its own set types, every one on some card, and borrows from a few that all of them share. */
function drawCatalogue(setTypeCount, specialtyCount, random) {
  const upTo = (most) => 1 + Math.floor(random() * most);
  const sharedCount = Math.ceil(setTypeCount / 10);
  const setTypes = range(setTypeCount).map((index) => ({
    ...blankSetType(`Synthetic set ${index + 1}`),
    specialty: index < sharedCount ? "General" : `Specialty ${(index % specialtyCount) + 1}`,
    price: 50 * Math.ceil(drawAround(130, 0.7, random)),
  }));
  const shared = setTypes.slice(0, sharedCount);
  const cards = [];
  const specialties = range(specialtyCount).map((specialty) => {
    const own = setTypes.filter((setType) => setType.specialty === `Specialty ${specialty + 1}`);
    return range(Math.max(1, own.length)).map((index) => {
      const name = `Procedure ${specialty + 1}-${index + 1}`;
      const others = range(upTo(3) - 1).map(() => own[upTo(own.length) - 1]);
      const basic = random() < 0.7 || own.length === 0 ? shared[upTo(sharedCount) - 1] : undefined;
      for (const setType of new Set([own[index], ...others, basic])) {
        if (setType) cards.push({ procedure: name, set: setType.name, quantity: 1 });
      }
      return { name, weight: drawAround(1, 0.8, random), minutes: 35 + upTo(130) };
    });
  });
  return { setTypes, cards, specialties };
}

/** Every room is filled on five weekdays. With `level`, each surgeon keeps one room all week, so no swap can help. */
function drawBlocks(rooms, specialties, level, random) {
  const surgeons = range(level ? rooms : Math.ceil(rooms * 5 * 0.7)).map((index) => ({
    surgeon: `Surgeon ${index + 1}`,
    procedures: specialties[index % specialties.length].map((procedure) => ({
      ...procedure,
      weight: procedure.weight * drawAround(1, 0.7, random),
    })),
    days: 0,
  }));
  return range(5).flatMap((weekday) => {
    const free = new Set(surgeons);
    return range(rooms).map(() => {
      const chosen = drawWeighted([...free], ({ days }) => 0.05 ** days, random);
      free.delete(chosen);
      chosen.days++;
      return { surgeon: chosen.surgeon, weekday, procedures: chosen.procedures };
    });
  });
}

/** Thins a set type's uses, or lets further cases of the same day take it. */
function rescaled(uses, factors, random) {
  const rows = Array.from(uses.day, (day, row) => ({
    day,
    start: uses.start[row],
    end: uses.end[row],
    case: uses.case[row],
    ...Object.fromEntries(
      ["set", "procedure", "surgeon", "block"].map((name) => [name, uses.names[name][uses[name][row]]]),
    ),
  }));
  const byDay = Map.groupBy(rows, ({ day }) => day);
  return recordsOf(
    rows.flatMap((row) => {
      const copies = Math.floor((factors[row.set] ?? 1) + random());
      const sameDay = byDay.get(row.day);
      return range(copies).map((copy) =>
        copy === 0 ? row : { ...sameDay[Math.floor(random() * sameDay.length)], set: row.set },
      );
    }),
  );
}

/**
 * A hospital with `rooms * 5` weekly blocks. Ten rooms do about 9,000 cases and 22,000 uses a year.
 * It owns what serves `owns` of each set type's uses at `hours` of turnaround, or is uncounted with `owns: null`.
 */
export function onSite({
  seed = 1,
  rooms = 10,
  setTypes: setTypeCount = 60,
  specialties,
  weeks = 52,
  hours = 4,
  level = false,
  owns = 0.99,
} = {}) {
  const random = seededRandom(seed);
  const catalogue = drawCatalogue(setTypeCount, specialties ?? Math.max(2, Math.round(rooms * 0.7)), random);
  const blocks = drawBlocks(rooms, catalogue.specialties, level, random);
  const { cards } = catalogue;

  /** Some weeks of work. Week 0 starts on Monday 2025-01-06, and other first weeks give independent draws. */
  function draw({ firstWeek = 0, weeks: length = weeks, blocks: schedule = blocks, factors } = {}) {
    const days = range(7 * length).map((day) => FIRST_MONDAY + 7 * firstWeek + day);
    const luck = seededRandom(seed * 7919 + firstWeek + 1);
    const cases = recordsOf(drawRoomCases(schedule, days, luck));
    const { uses: taken, withoutCard } = applyCards(cases, cards);
    const uses = factors ? rescaled(taken, factors, luck) : taken;
    return { cases, uses, log: dailyCountsOf(uses), detail: { uses, withoutCard, cycles: [] } };
  }

  const past = draw();
  const needed = owns === null ? null : fewestFor(draw({ firstWeek: 1000, weeks: 52 }).uses, owns, hours);
  const setTypes = catalogue.setTypes.map((setType) => ({
    ...setType,
    owned: needed && (needed.get(setType.name) ?? 1),
  }));

  return {
    ...past,
    blocks,
    cards,
    setTypes,
    draw,
    later: (years = 3, options = {}) => draw({ firstWeek: weeks, weeks: 52 * years, ...options }),
    /** Planned at the true turnaround, unless the settings say otherwise. */
    hospital: (settings = {}, { log, detail } = past) => ({
      settings: { ...defaultSettings, turnaround: { kind: "hours", hours }, ...settings },
      setTypes,
      log,
      detail,
    }),
  };
}
