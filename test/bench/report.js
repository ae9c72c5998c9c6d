export const time = (seconds) =>
  seconds >= 1 ? `${seconds.toFixed(2)} s` : `${Number((1000 * seconds).toPrecision(3))} ms`;

export const memory = (bytes) => `${Math.round(bytes / 1e6)} MB`;

export const line = (cells) => `| ${cells.join(" | ")} |`;

export const headings = ["Work", "Time", "Baseline", "Target", "Result"];

/** A target is met or it is not. */
export function cellsOf({ work, seconds, baseline, baselineSeconds, target, met }) {
  const ratio = seconds / baselineSeconds;
  const comparison = ratio < 0.2 ? `${Math.round(1 / ratio)} times faster` : `${ratio.toFixed(2)} times`;
  const result = [target && (met ? "Met" : "**Missed**"), baseline && comparison].filter(Boolean).join(": ");
  return [
    work,
    seconds === undefined ? "" : time(seconds),
    baseline ? `${baseline}: ${time(baselineSeconds)}` : "",
    target ?? "",
    result,
  ];
}
