// Set columns that hold more than set types: a pivot table's other levels, labels, lists, supplies.
import { describe, expect, test } from "vitest";
import { accept, lines, read, sorted, workbook } from "./support.js";
import { mon, tue, usual } from "./usual-log.js";

const wed = "2026-02-04";
const secrets = /quill|vance|prowse|88770/i;
const csv = (...rows) => lines(...rows.map((row) => row.map((cell) => `"${cell}"`).join()));

function expectRefusedUnseen(file) {
  const { preview, log } = read(file);
  expect(preview.questions[0].message).toMatch(/something else among the set types/);
  expect(JSON.stringify([preview, log])).not.toMatch(secrets);
}

describe("a pivot table with a further level", () => {
  const uses = [mon, tue, wed].flatMap((day, at) =>
    ["Major Basic", "Total Knee", "Lap Chole"].flatMap((set, kind) =>
      ["Quill, Zelda", "Vance, Yuri"].map((person, who) => ({
        ...{ day, set, person, surname: person.split(",")[0], count: 1 + ((at + 2 * kind + who * kind) % 3) },
        specialty: kind === 1 ? "Joints" : "General",
      })),
    ),
  );
  const total = (some) => some.reduce((sum, { count }) => sum + count, 0);
  const nested = (some, [level, ...below], cells) =>
    level === undefined
      ? []
      : [...Map.groupBy(some, (use) => use[level])].flatMap(([name, own]) => [
          [name, ...cells(own)],
          ...nested(own, below, cells),
        ]);
  const pivot = (headings, cells) => (levels) =>
    workbook({ Pivot: [["Row Labels", ...headings], ...nested(uses, levels, cells), ["Grand Total", ...cells(uses)]] });
  const down = pivot(["Count of Tray"], (some) => [total(some)]);
  const across = pivot([mon, tue, wed], (some) =>
    [mon, tue, wed].map((day) => total(some.filter((use) => use.day === day))),
  );
  const truth = sorted(
    [...Map.groupBy(uses, ({ day, set }) => day + set).values()].map((own) => [own[0].day, own[0].set, total(own)]),
  );

  test.each([[["set"]], [["person", "set"]], [["set", "person"]], [["specialty", "set"]]])(
    "%j is read, down and across",
    (levels) => {
      for (const file of [down(["day", ...levels]), across(levels)]) {
        const { rows, preview } = accept(file);
        expect(rows).toEqual(truth);
        expect(JSON.stringify(preview)).not.toMatch(secrets);
      }
    },
  );

  test.each([[["specialty", "set", "person"]], [["set", "surname"]]])("%j is refused", (levels) => {
    for (const file of [down(["day", ...levels]), across(levels)]) expectRefusedUnseen(file);
  });
});

describe("no further level is seen", () => {
  const names = (...rows) => accept(lines(...rows)).log.map(({ name }) => name);
  const days = `Row Labels,${mon},${tue},${wed}`;

  test.each([
    ["Main OR", "Ortho Center", "Small Frag", "Large Frag"],
    ["Ortho", "Vascular", "Open Heart", "Chest Closure"],
    ["Ortho", "Dental", "Blue Bundle", "Green Bundle"],
  ])("in the set types under %s and %s", (first, second, a, b) => {
    const rows = [`${first},3,3,4`, `${a},1,2,1`, `${b},2,1,3`, `${second},5,5,3`, `${a},4,2,1`, `${b},1,3,2`];
    expect(names(days, ...rows, "Grand Total,8,8,7")).toEqual([a, b].sort());
  });

  test("in the set types of a pivot table's only specialty", () => {
    const rows = ["Ortho,3,3,4", "Total Hip,1,2,1", "Total Knee,2,1,3", "Grand Total,3,3,4"];
    expect(names(days, ...rows)).toEqual(["Total Hip", "Total Knee"]);
  });

  test("where two set types go together, and the rows after them do not add up", () => {
    const rows = ["Cataract Tray,1,2,1", "Phaco Set,1,2,1", "Major Basic,9,8,9", "Lap Chole,1,3,2", "Total Knee,2,1,1"];
    expect(accept(lines(`Set,${mon},${tue},${wed}`, ...rows)).preview).toMatchObject({ setTypes: 5, uses: 44 });
  });

  test("in the ticks under each specialty's sums", () => {
    const rows = [
      "Ortho,2,1,2",
      "Total Hip,x,x,x",
      "Total Knee,x,,x",
      "General,1,2,1",
      "Major Basic,x,x,",
      "Lap Chole,,x,x",
    ];
    expect(names(`Set,${mon},${tue},${wed}`, ...rows)).toEqual(["Lap Chole", "Major Basic", "Total Hip", "Total Knee"]);
  });

  test("in the set types of a pivot table that goes on beyond the rows first looked at", () => {
    const group = (at) => [`Group ${at},7,14,7`, ...Array.from({ length: 7 }, (_, set) => `Tray ${at}-${set},1,2,1`)];
    const rows = Array.from({ length: 150 }, (_, at) => group(at)).flat();
    expect(accept(lines(days, ...rows)).preview).toMatchObject({ setTypes: 1050, uses: 4200 });
  });

  test("in subtotals below their groups", () => {
    const group = (name) => [`${name},,,`, `${name} Major,1,2,1`, `${name} Minor,2,1,3`, `${name} Total,3,3,4`];
    expect(names(days, ...group("Eye"), ...group("Ortho"), "Grand Total,6,6,8")).toHaveLength(4);
    const day = (date) => [`${date},4`, "Major Basic,3", "Lap Chole,1", `${date} Total,4`];
    expect(accept(lines("Row Labels,Count", ...day(mon), ...day(tue))).preview.uses).toBe(8);
  });

  test("where a report's dates count cases, each with two sets", () => {
    const day = (date) => [`${date},5`, "Cataract Tray,5", "Phaco Set,5"];
    expect(accept(lines("Tray,Qty", ...day(mon), ...day(tue), ...day(wed))).preview.uses).toBe(30);
  });
});

describe("a row that is no set type", () => {
  test.each([
    "Patient: Quill, Zelda MRN 88770944",
    "Surgeon: Dr Vance",
    "Count:",
    "Number of trays",
    "Major Basic - CANCELLED",
  ])("%s is left out", (name) => {
    const { rows, preview } = accept(csv(["Date", "Tray", "Qty"], [mon, name, 3], ...usual));
    expect(rows).toEqual(usual);
    expect(JSON.stringify(preview)).not.toMatch(secrets);
  });

  test.each(["Outpatient: Minor", "Case cart: Ortho", "Dr Lee Special", "Count Tray"])("is not %s", (name) => {
    expect(accept(csv(["Date", "Tray"], [mon, name])).rows).toEqual([[mon, name, 1]]);
  });

  test("under a heading for two things has the file refused", () => {
    expectRefusedUnseen(
      csv(
        ["Date", "Patient / Tray"],
        [mon, "Quill, Zelda"],
        ["", "Major Basic"],
        [tue, "Vance, Yuri"],
        ["", "Total Knee"],
      ),
    );
  });

  test("is a supply, in a pick list and on a card", () => {
    const items = [
      ["Instrument", "Major Basic", 2],
      ["Supply", "Gloves 7.5", 4],
      ["Equipment", "ESU", 1],
    ];
    const file = (first, value, some = items) =>
      csv([first, "Item Type", "Item Description", "Qty"], ...some.map((item) => [value, ...item]));
    expect(accept(file("Date", mon)).rows).toEqual([[mon, "Major Basic", 2]]);
    expect(accept(file("Procedure", "Laparotomy")).cards).toEqual([
      { procedure: "Laparotomy", set: "Major Basic", quantity: 2 },
    ]);
    expect(accept(file("Date", mon, [items[0], ["Implant", "Small Fragment", 1]])).preview.uses).toBe(3);
  });
});

describe("a list in a cell", () => {
  const listed = (heading, ...cells) => accept(csv(["Date", heading], ...cells.map((cell) => [mon, cell])));
  const countsOf = ({ rows }) => Object.fromEntries(rows.map(([, name, count]) => [name, count]));

  test.each([", ", " / ", "/", " & ", " and ", " + "])("of fixed combinations is parted by %j", (mark) => {
    const cells = [["Lap Chole", "Minor Basic"], ["Minor Basic", "Major Basic"], ["D & C"]].map((names) =>
      names.join(mark),
    );
    expect(countsOf(listed("Trays used", ...cells))).toEqual({
      "D & C": 1,
      "Lap Chole": 1,
      "Major Basic": 1,
      "Minor Basic": 2,
    });
  });

  test("is not a name with a mark in it", () => {
    const names = [
      "Hand, Small",
      "Hand, Large",
      "Total Knee, Left side",
      "Plates and Screws",
      "Hand/Foot",
      "T/A",
      "Hand",
    ];
    const reading = listed("Trays", ...names);
    expect([Object.keys(countsOf(reading)).sort(), reading.notices]).toEqual([names.toSorted(), ""]);
  });

  test.each([" & ", ", ", "\n"])("is not the same ending after %j on several names", (mark) => {
    const cells = ["Stryker Drill", "Synthes Drill"].map((name) => name + mark + (mark === "\n" ? "Set" : "Saw Set"));
    expect(listed("Trays", "Major Basic", ...cells).rows).toHaveLength(3);
  });

  test("is pointed out where it cannot be told from a name", () => {
    expect(listed("Tray", "Hand", "Foot", "Eye", "Hand/Foot", "Eye/Hand").notices).toContain('joined by "/"');
    expect(listed("Tray", "Hand", "Hand (2)", "Foot", "Foot (3)").notices).toContain("differ only in a number");
    expect(listed("Tray", "Hand (1)", "Hand (2)", "Foot (1)", "Foot (2)").notices).toBe("");
  });

  test("may label its quantities, and break its lines in a web page", () => {
    expect(countsOf(listed("Tray", "Hand (Qty: 2)", "Foot, qty 1"))).toEqual({ Foot: 1, Hand: 2 });
    const page = `<table><tr><td>Date<td>Trays<br>used<tr><td><p>${mon}</p><td>Major\n Basic<br>Lap Chole</table>`;
    expect(countsOf(accept(page))).toEqual({ "Lap Chole": 1, "Major Basic": 1 });
  });
});

describe("a column that would change the count", () => {
  test.each(["No. needed", "Number needed", "# Required"])("of a card is read under %j", (heading) => {
    expect(accept(csv(["Procedure", "Tray", heading], ["Hernia", "Minor", 2])).cards[0].quantity).toBe(2);
  });

  test("is the number used, and not the number picked", () => {
    expect(accept(csv(["Date", "Tray", "# Picked", "# Used"], [mon, "Minor", 3, 2])).preview.uses).toBe(2);
  });

  test("is no kind of tray, and no case that was added on", () => {
    const uses = (heading, ...values) =>
      accept(csv(["Date", "Tray", heading], ...values.map((value) => [mon, "Minor", value]))).preview.uses;
    expect(uses("Category", "Ortho", "Suture", "Implants")).toBe(3);
    expect(uses("Status", "Completed", "Add-on (not scheduled)", "Not Scheduled")).toBe(2);
  });

  test("of a card is named under an unknown heading", () => {
    expect(accept(csv(["Procedure", "Tray", "Pull"], ["Hernia", "Minor", 2])).notices).toContain('not read: "Pull"');
  });

  test("is asked about if it counts a copy's uses so far", () => {
    const file = (uses) =>
      csv(["Date", "Tray", "Tray ID", "Uses"], ...uses.map((count) => [mon, "Minor", "T1", count]));
    expect(read(file([121, 122, 123, 124, 125, 126])).preview.questions[0].message).toContain('Is "Uses" the quantity');
    expect(accept(file([3, 5, 2, 2, 4, 6])).preview.uses).toBe(22);
  });

  test("is a store room, whose stocks are not one row twice", () => {
    const file = (second) => csv(["Set", "Location", "Owned"], ["Minor", "Main", 2], ["Minor", second, 2]);
    expect(() => accept(file("Day surgery"))).toThrow(/"Minor" is listed twice/);
    expect(accept(file("Main")).setTypes).toMatchObject([{ owned: 2 }]);
  });

  test("names sets, in a log that is read through cards", () => {
    const cards = [{ procedure: "Hernia", set: "Minor", quantity: 1 }];
    const file = csv(["Date", "Procedure", "Tray"], [mon, "Hernia", "Minor"], [mon, "Hernia", "Retractor"]);
    expect(accept(file, { useCards: true }, { cards }).notices).toContain('a row for each "Tray"');
  });
});

test("prices in another currency than dollars are pointed out", () => {
  const noticesOf = (price) => accept(csv(["Set", "Price"], ["Minor", price])).notices;
  expect([noticesOf("4200 €"), noticesOf("$4200")]).toEqual([expect.stringContaining("marked €"), ""]);
});
