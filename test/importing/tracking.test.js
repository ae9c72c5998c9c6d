import { describe, expect, test } from "vitest";
import { accept, lines, read } from "./support.js";

const day = "2026-02-02";
const uses = ["Major Basic", "Major Basic", "Total Knee", "Lap Chole"];
const usual = [
  [day, "Lap Chole", 1],
  [day, "Major Basic", 2],
  [day, "Total Knee", 1],
];
const log = (header, rowsOf) => lines(header, ...uses.flatMap(rowsOf));

describe("a log of scans counts each use once", () => {
  test.each([
    ["Event", ["Case Cart", "Used in OR", "Decontam", "Assembly", "Sterilizer", "Storage"], "use"],
    ["Location", ["OR 3", "Decontamination", "Assembly", "Sterile Storage"], "use"],
    ["Location", ["Cath Lab", "Decontamination", "Assembly"], "use"],
    ["Status", ["In Use", "Dirty", "Clean", "Sterile"], "use"],
    ["Action", ["Picked", "Issued", "Returned from OR", "Washed"], "issue"],
    ["Transaction Type", ["Check Out", "Check In"], "issue"],
    ["Event", ["Used", "Decontamination", "Decontamination", "Sterile storage"], "use"],
    ["Direction", ["Out", "In"], "issue"],
    ["Event Description", ["Used", "Decontam"], "use"],
    ["Task", ["Used in OR", "Decontam", "Assembly"], "use"],
    ["Event", ["Dispatched", "Delivered", "Returned", "Washed"], "issue"],
    ["Event", ["OR In", "OR Out", "Decontam"], "use"],
    ["Prozessschritt", ["Verwendet", "Reinigung", "Packen", "Inventur"], "use"],
    ["Scan Point", ["Decon In", "Decon Out", "Assembly", "Sterilizer"], "decontamination"],
  ])("%s: %s", (heading, steps, counted) => {
    const file = log(`Date,Set,${heading}`, (set) => steps.map((step) => `${day},${set},${step}`));
    const { rows, notices, confirmed } = accept(file);
    expect(rows).toEqual(usual);
    expect(notices).toContain(`Only scans of ${counted} counted`);
    expect(accept(file, {}, { remembered: () => confirmed }).rows).toEqual(usual);
  });

  test.each([
    ["Event", ["Case Cart", "Decontam", "Used in OR"]],
    ["Location", ["Assembly", "Decontam", "OR 1"]],
    ["Status", ["Used", "Sterile", "Dirty"]],
  ])("sorted by %s, with more than a thousand scans of each step", (heading, steps) => {
    const file = lines(`Date,Set,${heading}`, ...steps.flatMap((step) => Array(1200).fill(`${day},Basic,${step}`)));
    expect(accept(file).rows).toEqual([[day, "Basic", 1200]]);
  });

  test("at two sites that each have their own places", () => {
    const scans = (set, at) =>
      ["OR", "Decontam", "Assembly"].map((place) => `${day},${set},${at % 2 ? "Main" : "ASC"} ${place}`);
    const file = log("Date,Set,Location", (set, at) => [scans(set, at), scans(set, at)].flat());
    expect(accept(file).rows).toEqual(usual.map(([, set, count]) => [day, set, 2 * count]));
  });

  test.each([
    ["Event", ["Dispatched", "Delivered"], /several kinds of scan/],
    ["Status", ["Issued", "Returned"], /as many returns as uses/],
    ["Status", ["Completed", "Scheduled"], /scheduled or planned counted/],
    ["Opened", ["Y", ""], /nothing under "Opened" counted/],
    ["Status", ["A", "V"], /codes whose meaning is not known/],
  ])("or says that it could not tell: %s %s", (heading, steps, notice) => {
    const file = log(`Date,Set,${heading}`, (set) => steps.map((step) => `${day},${set},${step}`));
    expect(accept(file).notices).toMatch(notice);
  });

  test.each([
    ["Status", ["Returned", "Returned", "Returned", "In use"]],
    ["Location", ["Sterile Storage", "OR 1", "Shelf 4", "OR 2"]],
    ["Location", ["In", "Out", "In", "Out"]],
    ["Wound Type", ["Clean", "Dirty", "Clean contaminated", "Contaminated"]],
    ["Current Status", ["Sterile", "Decontam", "In use", "Sterile"]],
    ["Activity", ["Hernia repair", "Washout", "Arthroplasty", "Biopsy"]],
    ["Action", ["", "", "Sent for repair", ""]],
    ["Process", ["Steam", "ETO", "Plasma", "Steam sterilizer"]],
    ["Transaction Type", ["Issue", "Issue", "Emergency", "Issue"]],
    ["Event", ["Elective", "Surgery", "Emergency", "Surgery"]],
  ])("while a %s that differs from use to use leaves none out", (heading, values) => {
    expect(accept(log(`Date,Set,${heading}`, (set, at) => `${day},${set},${values[at]}`)).rows).toEqual(usual);
  });
});

describe("among an export's columns", () => {
  test.each([
    ["Scheduled Date,Actual Start,Tray", (set) => `2026-01-30,${day} 07:45,${set}`],
    ["Date,Item Type,Item Name", (set) => `${day},Tray,${set}`],
    ["Date,Set Type,Set Name", (set, at) => `${day},${at % 2 ? "Loaner" : "Owned"},${set}`],
    ["Date,Tray Type,Tray Name", (set) => `${day},${set === "Total Knee" ? "Ortho" : "General"},${set}`],
    ["Date,Set Name,Set Type", (set, at) => `${day},${set} #00${at},${set}`],
    ["Date,Tray,No. of Instruments,Weight", (set) => `${day},${set},48,12`],
    ["Date,Tray,Qty Issued,Qty Used", (set) => `${day},${set},3,1`],
    ["Date,Set Name,Set Type", (set, at) => `${day},${["Red", "Blue", "Green", "Gold"][at]} ${set},${set}`],
    ["Scheduled Date,Start Time,Tray", (set) => `${day},1899-12-30 07:30,${set}`],
    ["Date,Tray,Emergency,Add on", (set, at) => `${day},${set},${at % 2},0`],
    ["Booked Date,Start Time,Tray", (set) => `2026-01-05,${day} 07:30,${set}`],
    ["Tray,Date Out,Date In", (set) => `${set},${day},2026-02-03`],
    ["Entry Date,Surgery Day,Tray", (set) => `2026-02-03,${day},${set}`],
    ["Date,Tray,Unit Cost,Total", (set) => `${day},${set},45,45`],
    ["Date,Tray,Amount", (set) => `${day},${set},$450.00`],
    ["Date,Tray,Usage (min)", (set) => `${day},${set},90`],
    ["Date,Tray,Qty (instruments),Qty (sets)", (set) => `${day},${set},44,1`],
    ["Date,Tray,Count", (set) => `${day},${set},Correct`],
    ["Date,Tray,Count of Case ID", (set) => [`${day},${set},1`, `${day},${set},0`]],
    ["Date,Tray,Qty Requested,Short", (set) => `${day},${set},1,1`],
    ["Date,Tray,Status", (set) => `${day},${set},Opened - not used`],
    ["Date,Tray", (set) => [`${day},${set}`, `${day},None`]],
    ["Date,Tray,Qty Picked,Used", (set) => `${day},${set},3,1`],
    ["Date,Tray", (set, at) => [`${day},${set}`, `${day},${["CANCELLED", "Holiday", "No cases", "OR closed"][at]}`]],
    ["Date,Set,Used,Short", (set) => `${day},${set},0,✓`],
    ["Date,Set,Used,Cancelled", (set, at) => `${day},${set},1,${at}`],
    ["Date,Tray,Date,Tray", (set) => `${day},${set},${day},${set}`],
    ["Sched date,Procedure,Surgery date,Tray", (set, at) => `2026-01-05,${uses[3 - at]},${day},${set}`],
    ["Date,Set,Used,Times short", (set) => `${day},${set},0,1`],
  ])("%s", (header, rowOf) => expect(accept(log(header, rowOf)).rows).toEqual(usual));

  test.each([
    ["cancel_ind", "0", "1"],
    ["cancel_dt_tm", "", "2026-02-01 10:00"],
    ["active_ind", "1", "0"],
    ["Geannuleerd", "nee", "ja"],
    ["Anulado", "No", "Sí"],
    ["Cancelled", "☐", "☑"],
    ["Cancelled", "", "C"],
    ["Cancelled", "2", "1"],
    ["Abgesagt", "", "x"],
    ["Verwendet", "ja", "nein"],
    ["Disposition", "Used", "Not used"],
  ])("%s calls rows off", (heading, kept, calledOff) => {
    const file = log(`Date,Set,${heading}`, (set) => [`${day},${set},${kept}`, `${day},Eye,${calledOff}`]);
    expect(accept(file).rows).toEqual(usual);
  });

  test("a remark calls a row off, however late it comes", () => {
    const file = lines("Date,Set,Notes", ...Array(1200).fill(`${day},Basic,`), `${day},Basic,VOID`);
    expect(accept(file).rows).toEqual([[day, "Basic", 1200]]);
  });

  test("a row for each instrument in a set is refused", () => {
    const file = log("Date,Tray,Instrument,Qty", (set) =>
      ["Clamp", "Scissors", "Forceps"].map((part) => `${day},${set},${part},4`),
    );
    expect(() => accept(file)).toThrow(/each "Instrument" within a set/);
  });

  test("a large count beside a barcode is asked about", () => {
    const file = log("Date,Tray,Barcode,Usage Count", (set, at) => `${day},${set},B${at},${140 + at}`);
    expect(() => accept(file)).toThrow(/Is "Usage Count" the quantity/);
    expect(accept(file, { columns: { quantity: "none" } }).rows).toEqual(usual);
  });

  test("one copy twice in one case is pointed out", () => {
    const noticesFor = (second) =>
      accept(lines("Case ID,Date,Tray,Barcode", `7,${day},Basic,B1`, `7,${day},Basic,${second}`)).notices;
    expect(noticesFor("B1")).toMatch(/same "Case ID" and "Barcode"/);
    expect(noticesFor("B2")).toBe("");
  });

  test("the number owned does not make a log a sets file", () => {
    expect(read(log("Date,Tray,Qty Owned", (set) => Array(2).fill(`${day},${set},8`))).preview.kind).toBe("log");
  });
});

test.each([
  ["Date opératoire;Composition;Nombre;État", "02/02/2026 08h30", "Reportée"],
  ["Fecha;Bandeja;Uds.;Estado", "2 de febrero de 2026", "No realizada"],
  ["OK-datum;Netnaam;Aantal gebruikt;Status", "2-feb-26", "Uitgesteld"],
  ["Data intervento;Descrizione kit;Q.tà;Stato", "2 febbraio 2026", "Rinviato"],
  ["Operasjonsdato;Brikke;Antall;Status", "02.02.2026 kl. 08.30", "Kansellert"],
  ["Päivämäärä;Kori;Määrä;Tila", "2. helmikuuta 2026", "Peruttu"],
  ["Data da cirurgia;Caixa;Qtde;Situação", "02-FEB-26 07.30.00.000000 AM", "Suspensa"],
  ["Datum;Sieb;Menge;Status", "20260202073000-0500", "nicht verwendet"],
])("%s, %s and %s are understood", (header, date, calledOff) => {
  const file = lines(
    header,
    ...usual.map(([, set, count]) => `${date};${set};${count};OK`),
    `${date};Eye;1;${calledOff}`,
  );
  expect(accept(file).rows).toEqual(usual);
});

test("a database's columns are cut where its dashes are", () => {
  const rows = usual.map(([, set, count]) => `${day} ${set.padEnd(11)} ${String(count).padStart(3)}`);
  const file = lines("Date       Set         Qty", "---------- ----------- ---", ...rows, "", "(3 rows affected)");
  expect(accept(file).rows).toEqual(usual);
});

test("dates with dots that read both ways are day first only in a continental file", () => {
  for (const file of [lines("Datum,Sieb", "03.04.2026,Basic"), lines("Date;Set", "03.04.2026;Basic")]) {
    expect(accept(file).rows).toEqual([["2026-04-03", "Basic", 1]]);
  }
  expect(() => accept(lines("Date,Set", "03.04.2026,Basic"))).toThrow(/day-month-year or month-day-year/);
});
