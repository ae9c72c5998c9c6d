// A synthetic hospital of any size, as the files that it would bring.
import * as XLSX from "xlsx";
import { seededRandom } from "../../src-main/solver/random.ts";
import { toDay, toDayNumber } from "../../src-shared/days.ts";

const WEEKS = 52;
const firstMonday = toDayNumber("2026-01-05");
const EXCEL_EPOCH = toDayNumber("1899-12-30");

/** One row per use. Volumes are log-normal, so the busiest set type has some 30 times the mean, and each has its week. */
export function largeHospital({ setTypes, pairs, rows }) {
  const random = seededRandom(setTypes);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const types = Array.from({ length: setTypes }, (_, index) => ({
    name: `Synthetic set ${index + 1}`,
    weight: Math.exp(1.2 * normal()),
    week: Array.from({ length: 5 }, () => 0.4 + 1.2 * random()),
    uses: 0,
  }));

  let total = 0;
  const slots = types.flatMap((type) =>
    type.week.map((share, weekday) => ({ type, weekday, upTo: (total += type.weight * share) })),
  );
  const drawSlot = () => {
    const mark = random() * total;
    let [low, high] = [0, slots.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (slots[middle].upTo < mark) low = middle + 1;
      else high = middle;
    }
    return slots[low];
  };
  const uses = Array.from({ length: rows }, () => {
    const { type, weekday } = drawSlot();
    type.uses++;
    return { day: firstMonday + 7 * Math.floor(random() * WEEKS) + weekday, name: type.name };
  }).sort((a, b) => a.day - b.day);

  const sets = types.map(({ name, uses }, index) => {
    const twoDays = (2 * uses) / (5 * WEEKS);
    const owned = Math.max(1, Math.round((twoDays + 2.5 * Math.sqrt(twoDays) + 1) * (0.75 + 0.5 * random())));
    // Every other pair covers both ways.
    const covers = index < 2 * pairs && (index % 2 === 0 || index % 4 === 1);
    const price = 50 * Math.round(20 + 400 * random());
    return [name, owned, price, `Specialty ${(index % 12) + 1}`, covers ? types[index ^ 1].name : ""];
  });

  const csv = (lines) => lines.map((cells) => cells.join(",")).join("\n");
  const logRows = (dateCell) => [
    ["Case", "Date", "Room", "Set"],
    ...uses.map(({ day, name }, row) => [100_000 + (row >> 1), dateCell(day), `OR ${(row % 40) + 1}`, name]),
  ];
  return {
    setsCsv: () => csv([["Set", "Owned", "Price", "Specialty", "Can cover"], ...sets]),
    logCsv: () => csv(logRows(toDay)),
    logWorkbook() {
      const cells = logRows((day) => ({ t: "n", v: day - EXCEL_EPOCH, z: "yyyy-mm-dd" }));
      const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(cells, { dense: true }), "Log");
      return XLSX.write(book, { type: "buffer", bookSST: true, compression: true });
    },
  };
}
