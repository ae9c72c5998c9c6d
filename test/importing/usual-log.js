// One small log, which the tests write in many shapes.

export const [mon, tue] = ["2026-02-02", "2026-02-03"];
export const usual = [
  [mon, "Major Basic", 2],
  [mon, "Total Knee", 1],
  [tue, "Major Basic", 1],
  [tue, "Total Knee", 3],
];
export const body = usual.map((row) => row.join(","));
