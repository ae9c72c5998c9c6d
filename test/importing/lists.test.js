import { describe, expect, test } from "vitest";
import { suggestMerges } from "../../src-main/importing/index.ts";
import { blankSetType, setTypeLabels } from "../../src-shared/model/set-type.ts";
import { accept, lines, read, workbook } from "./support.js";

describe("a sets file", () => {
  const valueOf = (heading, text) => Object.values(accept(lines(`Set;${heading}`, `Basic;${text}`)).setTypes[0])[1];

  test.each([
    ...[
      "$4,200.00",
      "4 200,00 €",
      "4.200,00",
      "4200",
      "$4,200",
      "€ 4.200",
      "CHF 4'200.00",
      "4.200,-",
      "USD 4,200",
      "4.2E3",
    ].map((text) => ["Price", text, 4200]),
    ...["99.9%", "0.999", "99,9 %", "99.9", "0,999"].map((text) => ["Target", text, 0.999]),
    ["Target (%)", "100", 1],
    ["Life (years)", "7,5 years", 7.5],
    ["Open days", "Mon-Wed", [0, 1, 2]],
    ["Owned", "n/a", null],
  ])("%s: %s", (heading, text, value) => expect(valueOf(heading, text)).toEqual(value));

  test.each([
    ["Owned", "2.5"],
    ["Owned", "-1"],
    ["Price", "about 400"],
    ["Price", "1,23,4"],
    ["Price", "5%"],
    ["Price", "(400)"],
    ["Target", "120%"],
    ["Target", "0"],
    ["Days away", "9"],
    ["Open days", "often"],
    ["Can cover", "BASIC"],
  ])("%s: %s is a bad row", (heading, text) => {
    expect(read(lines(`Set;${heading}`, "Eye;", `Basic;${text}`)).preview.badRows).toMatchObject([{ row: 3 }]);
  });

  test("4.200 is a question unless another number settles it", () => {
    expect(() => valueOf("Price", "4.200")).toThrow(/4.2 or 4200/);
    expect(accept(lines("Set;Price", "Basic;4.200", "Eye;950,50")).setTypes[0].price).toBe(4200);
  });

  test("reads back every field of an export, with blanks as null", () => {
    const full = {
      name: "=Drill",
      owned: 4,
      price: 4200.5,
      lifeYears: 7.5,
      shortageCost: 1500,
      target: 0.995,
      minimum: 2,
      outOfService: 1,
      daysAway: 2,
      specialty: "Ortho",
      canCover: "Total Knee",
      substitutionCost: 20,
      upkeepPerYear: 300,
      openDays: [0, 1, 2, 3, 4],
      turnaround: { kind: "hours", hours: 4.5 },
      ownership: "consigned",
      loanFee: 250,
    };
    const cells = { ...full, target: { t: "n", v: 0.995, z: "0.0%" }, openDays: "Mon-Fri", turnaround: 4.5 };
    const rows = [
      Object.values(setTypeLabels),
      Object.keys(setTypeLabels).map((field) => cells[field]),
      ["Total Knee"],
      ["Report Set"],
    ];
    expect(accept(workbook({ "Set types": rows })).setTypes).toEqual([
      full,
      blankSetType("Total Knee"),
      blankSetType("Report Set"),
    ]);
  });

  test("has only the file's columns, and no titles, units or totals", () => {
    const text = lines("Inventory 2026", "Tray name,Qty,Unit cost,Shelf", ",each,$,-", "Basic,4,100,A1", "Total,4,,");
    const { setTypes, notices } = accept(text);
    expect(setTypes).toEqual([{ name: "Basic", owned: 4, price: 100 }]);
    expect(notices).toMatch(/not read: "Shelf"/);
  });

  test("leaves a column in another unit unread, and says so", () => {
    const { setTypes, notices } = accept(lines("Set,Owned,Life (months)", "Basic,4,60"));
    expect(setTypes).toEqual([{ name: "Basic", owned: 4 }]);
    expect(notices).toMatch(/not read: "Life \(months\)"/);
  });

  test("may be a bare list of names", () => {
    expect(accept(lines("Set", "Basic", "Hand, Small", "Tray", "Filter")).setTypes.map(({ name }) => name)).toEqual([
      "Basic",
      "Hand, Small",
      "Tray",
      "Filter",
    ]);
  });

  test("may not list a set type twice in two ways", () => {
    expect(() => accept(lines("Set,Owned", "Basic,4", "BASIC,5"))).toThrow(/row 3.*twice/);
  });

  test("is not taken from a log, nor a log from it", () => {
    expect(() => accept(lines("Date,Set,Quantity", "2026-02-13,Basic,4"), { kind: "sets" })).toThrow(
      /looks like a usage log/,
    );
    expect(() => accept(lines("Set,Owned", "Basic,4"), { kind: "log" })).toThrow(/date/);
  });
});

describe("a cards file", () => {
  const cards = [
    { procedure: "Hernia", set: "Basic", quantity: 1 },
    { procedure: "Hernia", set: "Mesh", quantity: 1 },
    { procedure: "Knee", set: "Basic", quantity: 1 },
    { procedure: "Knee", set: "Total Knee", quantity: 1 },
  ];

  test.each(
    Object.entries({
      plain: ["Procedure,Set,Quantity", "Hernia,Basic,1", "Hernia,Mesh,", "Knee,Basic,1.0", "Knee,Total Knee,1"],
      grouped: ["Eingriff;Sieb", "Hernia;Basic", ";Mesh", "Knee;Basic", ";Total Knee"],
      "under headings": ["Procedure,Set", "Hernia,", ",Basic", ",Mesh", "Knee,", ",Basic", ",Total Knee"],
      across: ["Procedure,Tray 1,Tray 2", "Hernia,Basic,Mesh", "Knee,Basic,Total Knee"],
    }),
  )("%s", (_, rows) => expect(accept(lines(...rows)).cards).toEqual(cards));

  test.each([
    ["Hernia,Basic,2", /twice/],
    ["Knee,,", /Set.*empty/],
    [",Mesh,1", /Procedure.*empty/],
  ])("%s is a bad row", (row, cause) => {
    expect(() => accept(lines("Procedure,Set,Quantity", "Hernia,Basic,1", row))).toThrow(cause);
  });
});

describe("merge suggestions", () => {
  test.each([
    [["Major Basic #001", "Major Basic #003", "major basic 007"], "Major Basic", "copy-number"],
    [["Lap Chole", "Lap Chole #02"], "Lap Chole", "copy-number"],
    [["Eye #1", "Eye #2", "Eye #3"], "Eye", "copy-number"],
    [["Major Basic", "Major Baisc", "Majr Basic"], "Major Basic", "spelling"],
    [["Lap Chole", "Lap-Chole", "LapChole"], "Lap Chole", "spelling"],
    [["Césarienne", "Cesarienne"], "Césarienne", "spelling"],
    [["Retractor", "Retractors"], "Retractor", "spelling"],
  ])("%j", (names, into, reason) => {
    expect(suggestMerges([...names, "Cataract"])).toEqual([{ names, into, reason }]);
  });

  test.each([
    [["Knee System #1", "Knee System #2", "Knee System #3"]],
    [["Hip #1", "Hip #2"]],
    [["Knee Left", "Knee Right"]],
    [["Knee L", "Knee R"]],
    [["Major Basic", "Minor Basic"]],
    [["Screws 3.5", "Screws 35", "Screws 4.5"]],
    [["Scope 5mm", "Scope 10mm"]],
    [["Hand", "Band"]],
    [["Micro Set", "Macro Set"]],
    [["Tracheotomy", "Tracheostomy"]],
    [["Stage II", "Stage III"]],
    [["00123", "123"]],
    [["Set A", "Set B"]],
    [["Blade size 010", "Blade size 015"]],
    [["Scope 030", "Scope 070"]],
    [["Hegar #4", "Hegar #8", "Hegar #12"]],
  ])("%j stay apart", (names) => expect(suggestMerges(names)).toEqual([]));

  test("finds the one slip among 20,000 names", () => {
    const names = Array.from({ length: 20_000 }, (_, at) => `Retractor ${at} Vascular`);
    expect(suggestMerges([...names, "Retractor 77 Vascualr"])).toMatchObject([{ into: "Retractor 77 Vascular" }]);
  });
});
