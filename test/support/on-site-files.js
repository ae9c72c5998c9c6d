// A generated hospital as the lines of the CSV files that it would bring.
import { drawAround } from "../../src-main/sample/draws.ts";
import { seededRandom } from "../../src-main/solver/random.ts";
import { toMoment } from "../../src-shared/minutes.ts";

const rowsOf = (records) => [...records.day.keys()];
const nameIn = (records, column, row) => records.names[column][records[column][row]];

/** Distinctive, so that a test can search stored bytes for it. */
export const caseNumber = (records, row) => `CN${records.day[row]}X${records.case[row]}`;

const timed = (records, headings, columns) => [
  `Case ID,Start,End,${headings}`,
  ...rowsOf(records).map((row) =>
    [
      caseNumber(records, row),
      toMoment(records.start[row]),
      toMoment(records.end[row]),
      ...columns.map((column) => nameIn(records, column, row)),
    ].join(),
  ),
];

export const caseLines = ({ cases }) => timed(cases, "Procedure,Surgeon", ["procedure", "surgeon"]);

export const useLines = ({ uses }) => timed(uses, "Set,Surgeon", ["set", "surgeon"]);

export const cardLines = ({ cards }) => [
  "Procedure,Set,Quantity",
  ...cards.map(({ procedure, set, quantity }) => [procedure, set, quantity].join()),
];

export const setLines = ({ setTypes }) => [
  "Set,Owned,Price,Specialty",
  ...setTypes.map(({ name, owned, price, specialty }) => [name, owned, price, specialty].join()),
];

/** Four scans for each use, from an endless shelf. The hours from decontamination to storage are log-normal. */
export function scanLines({ uses }, { medianHours = 4, spread = 0.35, seed = 1 } = {}) {
  const random = seededRandom(seed);
  const shelves = uses.names.set.map(() => []);
  const scans = rowsOf(uses)
    .sort((a, b) => uses.start[a] - uses.start[b])
    .flatMap((row) => {
      const [set, start, end] = [uses.set[row], uses.start[row], uses.end[row]];
      const free = shelves[set].findIndex((back) => back < start);
      const copy = free < 0 ? shelves[set].length : free;
      const back = (shelves[set][copy] = end + Math.ceil(drawAround(60 * medianHours, spread, random)));
      const events = { Used: start, Decontamination: end, Assembly: (end + back) >> 1, "Sterile storage": back };
      return Object.entries(events).map(([event, minute]) => [minute, `B${set}-${copy}`, uses.names.set[set], event]);
    });
  return [
    "Scan time,Barcode,Set,Event",
    ...scans.sort(([a], [b]) => a - b).map(([minute, ...rest]) => [toMoment(minute), ...rest].join()),
  ];
}
