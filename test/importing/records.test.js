// Times, cases, cards by surgeon and scans.
import { describe, expect, test } from "vitest";
import { templateWorkbook } from "../../src-main/reports/templates.ts";
import { toDayNumber } from "../../src-shared/days.ts";
import { NONE } from "../../src-shared/model/use-records.ts";
import { unwatched } from "../../src-shared/task.ts";
import { fixture, hasOutside, outside } from "../support/files.js";
import { accept, codesOf, fileAt, inFarTimeZones, lines, open, read, recordRows, workbook } from "./support.js";
import { mon, tue } from "./usual-log.js";

const twoUses = [
  [`${mon} 07:30`, `${mon} 09:05`, "Basic", 1],
  [`${mon} 22:45`, `${tue} 01:20`, "Eye", 1],
];

describe("times", () => {
  test.each([
    ["Start,End", `${mon} 07:30,${mon} 09:05`, `${mon} 22:45,${tue} 01:20`],
    ["Start,End", `${mon}T07:30:00Z,${mon}T09:05:59+01:00`, `${mon}T22:45:00-05:00,${tue}T01:20:00Z`],
    ["Start,End", `${mon} 07:30,09:05`, `${mon} 22:45,01:20`],
    ["Start,End", "202602020730,202602020905", "20260202224500,20260203012000"],
    ["Start,End", "46055.3125,46055.37847222", "46055.94791667,46056.05555556"],
    ["Start,End", '"Feb 2, 2026 7:30 AM","Feb 2, 2026 9:05 AM"', '"Feb 2, 2026 10:45 PM","Feb 3, 2026 1:20 AM"'],
    ["Date,Start,End", `${mon},7:30 AM,9:05 AM`, `${mon},10:45 PM,1:20 AM`],
    ["Date,Start,End", `${mon},7:30a,9:05 a.m.`, `${mon},10:45p,1:20am`],
    ["Date,Start time,End time", `${mon},0730,0905`, `${mon},2245,0120`],
    ["Date,Start time,End time", `${mon},730,905`, `${mon},2245,120`],
    ["Date,Start time,End time", `${mon},0.3125,0.378472`, `${mon},0.947917,0.055556`],
    ["Date,Time in,Time out", `${mon},07:30,09:05`, `${mon},22:45,01:20`],
    ["Date,Time out,Time in", `${mon},07:30,09:05`, `${mon},22:45,01:20`],
    ["Date,In,Out", `${mon},07:30,09:05`, `${mon},22:45,01:20`],
    ["Date,From,To", `${mon},07:30,09:05`, `${mon},22:45,01:20`],
    ["In,Out", `${mon} 07:30,${mon} 09:05`, `${mon} 22:45,${tue} 01:20`],
    ["Time In,Time Out", `${mon} 07:30,${mon} 09:05`, `${mon} 22:45,${tue} 01:20`],
    ["Checked out,Checked in", `${mon} 07:30,${mon} 09:05`, `${mon} 22:45,${tue} 01:20`],
    ["Issued,Returned", `${mon} 07:30,${mon} 09:05`, `${mon} 22:45,${tue} 01:20`],
    ["Date,Patient In Room,Patient Out Room", `${mon},07:30,09:05`, `${mon},22:45,01:20`],
    ["Date,Patient in,Patient out", `${mon},07:30,09:05`, `${mon},22:45,01:20`],
    ["CaseStartDateTime,CaseEndDateTime", `${mon} 07:30,${mon} 09:05`, `${mon} 22:45,${tue} 01:20`],
    ["surg_start_dt_tm,surg_stop_dt_tm", `${mon} 07:30,${mon} 09:05`, `${mon} 22:45,${tue} 01:20`],
    ["Start date,Start time,End date,End time", `${mon},07:30,${mon},09:05`, `${mon},22:45,${tue},01:20`],
    ["Date out,Time out,Date in,Time in", `${mon},07:30,${mon},09:05`, `${mon},22:45,${tue},01:20`],
    ["Date in,Time in,Date out,Time out", `${mon},07:30,${mon},09:05`, `${mon},22:45,${tue},01:20`],
    ["Date,Scheduled start,Actual start,Actual end", `${mon},07:00,07:30,09:05`, `${mon},20:00,22:45,01:20`],
    ["Date,Incision,Close,In room,Out of room", `${mon},8:00,9:00,7:30,9:05`, `${mon},23:00,1:00,22:45,1:20`],
    ["SurgDate,ORInTime,OROutTime", `${mon},07:30,09:05`, `${mon},22:45,01:20`],
    ["Date,Start,End", `${mon},7.3,9.05`, `${mon},22.45,1.2`],
    ["Date,Start,End", `${mon},7.5,9.083`, `${mon},22.75,1.333`],
    ["Start,Duration (sec)", `${mon} 07:30,5700`, `${mon} 22:45,9300`],
    ["Datum,Beginn,Ende", `${mon},07.30,09.05`, `${mon},22.45,01.20`],
    ["Date,Heure de début,Heure de fin", `${mon},07h30,09h05`, `${mon},22h45,01h20`],
    ["Date,Début,Fin", `${mon},07h30,09h05`, `${mon},22h45,01h20`],
    ["Date,Start,End", `${mon},1899-12-30 07:30,1899-12-30 09:05`, `${mon},1899-12-30 22:45,1899-12-30 01:20`],
    ["Date,Time,Minutes", `${mon},07:30,95`, `${mon},22:45,155`],
    ["Date,Time", `${mon},07:30-09:05`, `${mon},22:45 - 01:20`],
    ["Date,Duration", `${mon} 07:30,1:35`, `${mon} 22:45,2h 35m`],
    ["Start,Length (hours)", `${mon} 07:30,1.583`, `${mon} 22:45,2.583`],
  ])("%s: %s", (headings, first, second) => {
    const file = lines(`${headings},Set`, `${first},Basic`, `${second},Eye`);
    expect(recordRows(accept(file))).toEqual(twoUses);
  });

  test.each(["xlsx", "xlsb", "biff8", "ods"])("in the cells of %s are the same in every time zone", (bookType) => {
    const stamp = (day, minutes) => ({ t: "n", v: toDayNumber(day) + 25569 + minutes / 1440, z: "yyyy-mm-dd hh:mm" });
    const time = (minutes) => ({ t: "n", v: minutes / 1440 - 1e-9, z: "hh:mm" });
    const rows = [
      [stamp(mon, 450), time(545), "Basic"],
      [stamp(mon, 1365), time(80), "Eye"],
    ];
    const file = workbook({ Log: [["Start", "End", "Set"], ...rows] }, { bookType });
    inFarTimeZones(() => expect(recordRows(accept(file))).toEqual(twoUses));
  });

  test("give the day by the end where the start is missing", () => {
    const file = lines("Start,End,Set", `${mon} 07:30,${mon} 09:00,Basic`, `,${mon} 11:00,Basic`);
    expect(accept(file).rows).toEqual([[mon, "Basic", 2]]);
  });

  test("under headings that are not known are pointed out", () => {
    expect(codesOf(accept(lines("Date,Set,T1,T2", `${mon},Basic,07:30,09:00`)))).toEqual(["times-not-read"]);
  });

  test("that are missing or impossible stay unknown, and their rows count", () => {
    const times = [
      "07:30,09:00",
      ",",
      "soon,09:00",
      "25:10,09:00",
      "08:00,",
      "08:00,08:00",
      `08:00,${mon} 07:00`,
      "10:00,09:50",
    ];
    const reading = accept(lines("Date,Start,End,Set", ...times.map((time) => `${mon},${time},Basic`)));
    expect(recordRows(reading, ["start", "end"]).map((ends) => ends.filter(Boolean).length)).toEqual([
      2, 0, 0, 0, 1, 1, 1, 1,
    ]);
    expect(reading.rows).toEqual([[mon, "Basic", 8]]);
    expect(reading.preview.findings).toMatchObject([{ code: "times-missing", figures: { starts: 3, ends: 4 } }]);
  });

  test.each([
    ["Date,Set", `${mon} 00:00:00,Basic`],
    ["Date,Set,Qty,In,Out", `${mon},Basic,1,3,4`],
    ["Date,Set,Time", `${mon},Basic,1:35`],
    ["Date,Set,Sterilized at", `${mon},Basic,2026-01-30 14:10`],
  ])("are not seen in %s", (...rows) => expect(accept(lines(...rows)).preview.hasTimes).toBe(false));
});

describe("cases", () => {
  const fields = ["case", "set", "start", "surgeon", "block"];

  test("share a key, and their numbers are forgotten", () => {
    const file = lines(
      "Case ID,Start,Set,Surgeon",
      `OR-778812,${mon} 07:30,Basic,Surgeon 1`,
      `OR-778813,${mon} 08:00,Basic,Surgeon 2`,
      `OR-778812,${mon} 07:30,Eye,Surgeon 1`,
    );
    const reading = accept(file);
    expect(recordRows(reading, ["case", "block"])).toEqual([
      [0, "Surgeon 1"],
      [1, "Surgeon 2"],
      [0, "Surgeon 1"],
    ]);
    expect(JSON.stringify(reading)).not.toContain("7788");
    expect(() => accept(file, { columns: { set: "Case ID" } })).toThrow(/case numbers/);
  });

  test("that are numbered anew each day and in each room stay apart", () => {
    const file = lines("Date,Room,Case,Set", `${mon},A,1,Basic`, `${mon},A,1,Eye`, `${mon},B,1,Eye`, `${tue},A,1,Eye`);
    expect(recordRows(accept(file), ["case", "block"])).toEqual([
      [0, "A"],
      [0, "A"],
      [1, "B"],
      [2, "A"],
    ]);
  });

  test.each([
    ["with its date", ["", ""]],
    ["under a date on every row", [mon, mon]],
  ])("written once %s hold for all their rows", (_, [second, fourth]) => {
    const file = lines(
      "Date,Case,Start,Surgeon,Block,Set",
      ...[`${mon},101,07:30,Surgeon 1,Joints,Basic`, `${second},,,,,Eye`],
      ...[`${mon},102,09:00,Surgeon 2,Spine,Basic`, `${fourth},,,,,Hip`],
    );
    const [one, two] = [
      [`${mon} 07:30`, "Surgeon 1", "Joints"],
      [`${mon} 09:00`, "Surgeon 2", "Spine"],
    ];
    expect(recordRows(accept(file), fields)).toEqual([
      [0, "Basic", ...one],
      [0, "Eye", ...one],
      [1, "Basic", ...two],
      [1, "Hip", ...two],
    ]);
  });

  test("are the rows of a log that lists several trays in each", () => {
    const file = lines("Date,Tray 1,Tray 2", `${mon},Basic,Eye`, `${mon},Basic,`);
    expect(recordRows(accept(file), ["case"]).flat()).toEqual([0, 0, 1]);
  });
});

describe("cards by surgeon", () => {
  const cardsIn = (...rows) => accept(lines("Procedure,Surgeon,Set,Quantity,Hold", ...rows)).cards;
  const cards = cardsIn("Knee,A,Red,1,", "Knee,B,Blue,2,", "Hip,,Plain,1,", "Hip,A,Own,1,", "Hernia,A,Minor,1,");
  const usesOf = (reading) => Object.fromEntries(reading.rows.map(([, set, count]) => [set, count]));
  const log = (...cases) => lines("Date,Procedure,Surgeon", ...cases.map((each) => `${mon},${each}`));

  test("give a case its surgeon's, else the general one, else the only one", () => {
    const reading = accept(log("Knee,B", "Hip,A", "Hip,B", "Hernia,B"), {}, { cards });
    expect(usesOf(reading)).toEqual({ Blue: 2, Own: 1, Plain: 1, Minor: 1 });
    expect(recordRows(reading, ["set", "procedure"])[0]).toEqual([null, "Knee"]);
  });

  test("are asked about where several remain, and never added up", () => {
    const file = log("Knee,C", "Hernia,C");
    const open = accept(file, {}, { cards });
    expect([usesOf(open), codesOf(open)[0]]).toEqual([{ Minor: 1 }, "several-cards"]);
    const answers = open.preview.doubts[0].choices.map(({ options }) => accept(file, options, { cards }));
    expect(answers.map(usesOf)).toEqual([{ Minor: 1, Red: 1 }, { Blue: 2, Minor: 1 }, { Minor: 1 }]);
    expect(answers.flatMap(({ preview }) => preview.doubts)).toEqual([]);
    expect(recordRows(answers[0], ["block"])[0]).toEqual(["C"]);
  });

  test("know a surgeon's name in another order, and with or without a title", () => {
    const named = cardsIn(
      'Knee,"Alpha, Ann MD",Red,1,',
      "Knee,Dr. Beta,Blue,1,",
      "Knee,Team A,Green,1,",
      "Knee,,Plain,1,",
    );
    expect(usesOf(accept(log("Knee,Ann Alpha", "Knee,BETA", "Knee,Team B"), {}, { cards: named }))).toEqual({
      Red: 1,
      Blue: 1,
      Plain: 1,
    });
  });

  test("that only a number tells apart are asked about too", () => {
    const numbered = accept(lines("Card,Procedure,Set", "K1,Knee,Red", "K2,Knee,Blue")).cards;
    expect(read(log("Knee,C"), {}, { cards: numbered }).preview).toMatchObject({ uses: 0, doubts: [{}] });
  });

  test("that are alike are one card", () => {
    expect(usesOf(accept(log("Knee,C"), {}, { cards: cardsIn("Knee,A,Red,1,", "Knee,B,Red,1,") }))).toEqual({ Red: 1 });
  });

  test.each([
    ["Yes", { hold: true }],
    ["PRN", { hold: true }],
    ["20%", { hold: true, opened: 0.2 }],
    ["0.2", { hold: true, opened: 0.2 }],
    ["No", {}],
    ["Open", {}],
  ])("may hold a set: %s", (hold, expected) => {
    expect(cardsIn(`Knee,Any,Red,1,${hold}`)).toEqual([{ procedure: "Knee", set: "Red", quantity: 1, ...expected }]);
  });

  test("may count the sets to open and those to hold", () => {
    expect(accept(lines("Procedure,Set,Open,Hold", "Knee,Red,2,1", "Knee,Blue,,2")).cards).toEqual([
      { procedure: "Knee", set: "Red", quantity: 2 },
      { procedure: "Knee", set: "Red", quantity: 1, hold: true },
      { procedure: "Knee", set: "Blue", quantity: 2, hold: true },
    ]);
  });

  test("may write the procedure and the surgeon once", () => {
    const grouped = cardsIn(
      "Knee,A,Red,1,",
      ",,Basic,1,",
      "Knee,B,Blue,1,",
      ",,Basic,1,",
      "Hip,,Plain,1,",
      ",,Basic,1,",
    );
    expect(grouped.map(({ procedure, surgeon }) => procedure + (surgeon ?? "")).join()).toBe(
      "KneeA,KneeA,KneeB,KneeB,Hip,Hip",
    );
  });

  test("may be a sheet for each procedure", () => {
    const file = workbook({
      "Hernia repair": [
        ["Set", "Qty"],
        ["Minor", 1],
      ],
      Sheet2: [["Procedure: Knee"], ["Surgeon:", "A"], ["Set", "Qty"], ["Red", 2]],
    });
    const expected = [
      { procedure: "Hernia repair", set: "Minor", quantity: 1 },
      { procedure: "Knee", surgeon: "A", set: "Red", quantity: 2 },
    ];
    expect([accept(file, { kind: "cards" }).cards, accept(file).cards]).toEqual([expected, expected]);
  });

  test.each(["Hip + Hernia", "Hip; Hernia", '"Hip, Hernia"', "Hip and Hernia", "Hip/Hernia"])(
    "serve both of %s, in one case",
    (cell) => {
      const reading = accept(log(`${cell},B`), {}, { cards });
      expect([usesOf(reading), recordRows(reading, ["case"]).flat()]).toEqual([{ Minor: 1, Plain: 1 }, [0, 0]]);
    },
  );

  test("that come after a layout was remembered are offered", () => {
    const { confirmed } = accept(log("Hernia,A"), { columns: { set: "Procedure" } });
    const context = { cards, remembered: () => confirmed };
    const [{ message, choices }] = read(log("Hernia,A"), {}, context).preview.doubts;
    expect(message).not.toContain("--");
    const [taken, declined] = choices.map(({ options }) => accept(log("Hernia,A"), options, context));
    expect([usesOf(taken), usesOf(declined)]).toEqual([{ Minor: 1 }, { Hernia: 1 }]);
    expect(read(log("Hernia,A"), {}, { cards, remembered: () => declined.confirmed }).preview.doubts).toEqual([]);
  });
});

test("a scanned use lasts until its copy's decontamination, and a turnaround until its sterile storage", () => {
  const scans = [
    ...[
      "07:30,K1,Used",
      "09:10,K1,Decontamination",
      "10:00,K1,Assembly",
      ...["Cooling", "Quarantine", "Cooling", "Quarantine", "Audit", "Audit", "Audit", "Audit"].map(
        (step) => `11:00,K1,${step}`,
      ),
      "13:10,K1,Sterile storage",
      "13:10,K1,Used",
    ],
    ...[
      "08:00,K2,Used",
      "08:01,K2,Used",
      "11:00,K2,Decontamination",
      "11:20,K2,Decontamination",
      "17:00,K2,Sterile storage",
    ],
  ].map((scan) => `${mon} ${scan},Basic`);
  for (const rows of [scans, scans.toReversed()]) {
    const reading = accept(lines("Scan time,Barcode,Event,Set", ...rows));
    expect(recordRows(reading, ["start", "end"]).sort()).toEqual([
      [`${mon} 07:30`, `${mon} 09:10`],
      [`${mon} 08:00`, `${mon} 11:00`],
      [`${mon} 13:10`, null],
    ]);
    expect(reading.cycles).toEqual([
      { name: "Basic", days: Int32Array.of(toDayNumber(mon), toDayNumber(mon)), minutes: Int32Array.of(240, 360) },
    ]);
  }
});

test("the log's template takes set types or cases, with times or without", async () => {
  const [{ head }] = open(await templateWorkbook("log")).contents(undefined, unwatched).sheets;
  const cards = [{ procedure: "Hernia", set: "Minor", quantity: 2 }];
  const filled = (row) => accept(workbook({ "Daily use": [head[0], row] }), { useCards: true }, { cards });
  expect(filled([mon, "Minor", 2]).rows).toEqual([[mon, "Minor", 2]]);
  const timed = filled([mon, null, null, "07:30", "09:00", "7", "Hernia", "A"]);
  expect([timed.rows, timed.preview.hasTimes]).toEqual([[[mon, "Minor", 2]], true]);
});

test("the on-site sample's workbooks read with no option", () => {
  const sample = (name, context) => accept(fileAt(`assets/sample/synthetic-on-site-${name}.xlsx`), {}, context);
  const { cards } = sample("cards");
  expect(cards.some(({ surgeon }) => surgeon) && cards.some(({ hold }) => hold)).toBe(true);
  expect(sample("set-types").setTypes.some(({ ownership }) => ownership === "loaner")).toBe(true);
  for (const name of ["cases", "bookings"]) {
    const { records, preview } = sample(name, { cards });
    expect([records.end.includes(NONE), records.surgeon.includes(NONE), preview.doubts]).toEqual([false, false, []]);
  }
});

describe.skipIf(!hasOutside("logs"))("public case logs", () => {
  test("SINTEF's keeps the rows whose end is missing or impossible", () => {
    const columns = { start: "Arive at OR", end: "Depart from OR", set: "Surgery Team" };
    const reading = accept(fileAt(outside("logs/sintef-surgery-2006-2008.xls")), { columns });
    expect(reading.preview).toMatchObject({ uses: 11_390, doubts: [] });
    expect(recordRows(reading)[0]).toEqual(["2006-01-01 14:33", "2006-01-01 16:56", "Med", 1]);
    expect(reading.preview.findings).toMatchObject([{ code: "times-missing", figures: { starts: 0, ends: 60 } }]);
  });

  test("a log with four times goes by the room's", () => {
    const { cards } = accept(fileAt(fixture("imports/or-cards.csv")));
    const reading = accept(fileAt(outside("logs/or-utilization-2022q1.csv")), { useCards: true }, { cards });
    expect(recordRows(reading, ["start", "end", "case", "block"])[0]).toEqual([
      "2022-01-03 07:05",
      "2022-01-03 09:17",
      0,
      "1",
    ]);
  });
});
