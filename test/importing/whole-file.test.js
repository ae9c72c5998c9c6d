// What only the whole file shows, and no single row.
import { describe, expect, test } from "vitest";
import { toDay, toDayNumber } from "../../src-shared/days.ts";
import { accept, lines, read, workbook } from "./support.js";
import { body, mon, tue, usual } from "./usual-log.js";

const days = Array.from({ length: 10 }, (_, at) => toDay(toDayNumber(mon) + at));

describe("a tally with no telling headings", () => {
  const tally = (names) =>
    days.flatMap((day, at) => names.map((name) => `${day},${name.includes(",") ? `"${name}"` : name},${1 + (at % 3)}`));
  const across = (names) => workbook({ Sheet1: [["", ...days], ...names.map((name) => [name, ...days.map(() => 2)])] });

  test.each([
    [["Zelda Quill", "Yuri Vance", "Xena O'Prowse"]],
    [["Quill, Zelda A", "VANCE,YURI", "Prowse, X"]],
    [["Dr Quill", "Y. Vance", "Prowse X."]],
  ])("of people such as %j is asked about, and none is shown", (names) => {
    for (const file of [lines(...tally(names)), lines("Date,Name,Count", ...tally(names)), across(names)]) {
      const { preview, log } = read(file);
      expect(preview.questions[0].message).toMatch(/Which column holds the set type/);
      expect(JSON.stringify([preview, log])).not.toMatch(/quill|vance|prowse/i);
    }
  });

  test.each([
    [["Eye Muscle", "Ear Tubes", "Major Basic", "Carpal Tunnel"]],
    [["Type A", "Type B"]],
    [["Alpha", "Beta"]],
  ])("of set types such as %j is read", (names) => {
    for (const file of [lines(...tally(names)), across(names)]) {
      expect(
        accept(file)
          .log.map(({ name }) => name)
          .sort(),
      ).toEqual(names.toSorted());
    }
  });

  test("is read once its column is chosen, whatever the names look like", () => {
    expect(accept(lines(...tally(["Eye Muscle", "Ear Tubes"])), { columns: { set: "B" } }).preview.setTypes).toBe(2);
  });
});

describe("a list in a cell is read", () => {
  const singles = Array.from({ length: 1500 }, (_, at) => [mon, at % 2 ? "Basic" : "Eye"]);
  const expected = [
    [mon, "Basic", 750],
    [mon, "Eye", 750],
    [tue, "Basic", 2],
    [tue, "Eye", 1],
  ];
  const list = [tue, "Basic x2; Eye"];

  test("wherever in the file it stands", () => {
    for (const rows of [
      [list, ...singles],
      [...singles, list],
    ]) {
      expect(accept(lines("Date,Set", ...rows.map((row) => row.join()))).rows).toEqual(expected);
    }
  });

  test("on a sheet that has none of its names alone", () => {
    const headings = ["Date", "Set"];
    expect(accept(workbook({ First: [headings, ...singles], Second: [headings, list] })).rows).toEqual(expected);
  });
});

describe("rows that come again", () => {
  const room = (name) => days.flatMap((day) => ["Basic", "Eye", "Hip"].map((set) => `${day},${set},${name}`));
  const noticesOf = (...rows) => accept(lines("Date,Set,Room", ...rows)).notices;

  test("are pointed out, from the day where the copy starts", () => {
    expect(noticesOf(...room("A"), ...room("A").slice(12))).toContain(`Rows from ${days[4]} on repeat earlier rows`);
    expect(noticesOf(...room("A").reverse(), ...room("A").reverse())).toContain("counted twice");
  });

  test("are pointed out after sorting, and in a tally of either shape", () => {
    const sortedCopy = room("A").flatMap((row, at) => (at >= 3 && at < 27 ? [row, row] : [row]));
    const twice = [...days, ...days.slice(1, 4)];
    const count = (day) => 1 + (days.indexOf(day) % 3);
    for (const notices of [
      noticesOf(...sortedCopy),
      accept(lines("Date,Major Basic,Total Knee", ...twice.map((day) => `${day},${count(day)},1`))).notices,
      accept(lines(`Set,${twice}`, `Major Basic,${twice.map(count)}`)).notices,
    ]) {
      expect(notices).toContain(`${days[1]} and other days come twice`);
    }
  });

  test("are no copy where two shifts of a day are alike", () => {
    const shifts = days.flatMap((day, at) => [`${day},1,2`, `${day},1,${at % 2 ? 2 : 3}`]);
    expect(accept(lines("Date,Major Basic,Total Knee", ...shifts)).notices).toBe("");
  });

  test("are no copy if any column differs, or if they are the same uses on one day", () => {
    expect(noticesOf(...room("A"), ...room("B"))).toBe("");
    expect(noticesOf(...room("A").flatMap((row) => [row, row]))).toBe("");
  });
});

describe("a remark", () => {
  const remarked = (remark) => accept(lines("Date,Set,Comments", `${mon},Basic,`, `${tue},Basic,${remark}`));

  test("that speaks of cancelling counts, with a notice that does not quote it", () => {
    const { preview, notices } = remarked("case cancelled as Zelda had eaten");
    expect(preview.uses).toBe(2);
    expect(notices).toMatch(/Under "Comments", some rows speak of being cancelled/);
    expect(notices).not.toContain("Zelda");
  });

  test.each(["case cx", "Cxl by surgeon", "OP fällt aus", "void - wrong room"])(
    "%j gets one too, with its day",
    (remark) => {
      expect(remarked(remark).notices).toContain(`the first on ${tue}`);
    },
  );

  test.each(["extra cannula for the voiding trial", "cancellous screws", "to void before discharge", "wound cx"])(
    "%j gets none",
    (remark) => {
      expect(remarked(remark).notices).toBe("");
    },
  );
});

describe("a last date", () => {
  test.each([
    ["rows", ["Date,Set,Qty", ...body], /Left out 2 rows: dated after/],
    ["sets across", ["Date,Major Basic,Total Knee", `${mon},2,1`, `${tue},1,3`], /Left out 1 row: dated after/],
    ["days across", [`Set,${mon},${tue}`, "Major Basic,2,1", "Total Knee,1,3"], /days after 2026-02-02 were left out/],
  ])("cuts off a log of %s, and is not remembered", (_, file, notice) => {
    const { rows, notices, confirmed } = accept(lines(...file), { lastDate: mon });
    expect(rows).toEqual(usual.slice(0, 2));
    expect(notices).toMatch(notice);
    expect(confirmed).not.toHaveProperty("lastDate");
  });

  test("leaves bookings whole", () => {
    expect(accept(lines("Date,Set,Qty", ...body), { kind: "bookings", lastDate: mon }).rows).toEqual(usual);
  });
});
