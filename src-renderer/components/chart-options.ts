import type { ChartDataset, ChartOptions } from "chart.js";
import type { Colors, Scheme, Tone } from "../theme/palette.ts";

export interface ChartLine {
  label: string;
  /** One for each of the chart's `x`. Null leaves a gap. */
  values: readonly (number | null)[];
  /** Dots are a line's points alone, drawn as triangles. */
  kind: "line" | "bar" | "dots";
  tone?: Tone | "faint";
  /** Tells lines apart without colour. */
  dash?: "dashed" | "dotted";
  stepped?: boolean;
}

export interface ChartProps {
  /** What the chart shows, in a sentence, for those who cannot see it. */
  label: string;
  /** Names, evenly spaced, or numbers on a scale. */
  x: readonly string[] | readonly number[];
  series: readonly ChartLine[];
  xTitle?: string;
  yTitle?: string;
  formatX?: (value: number) => string;
  formatY: (value: number) => string;
  /** For the y axis, where it needs a shorter form than `formatY`. */
  formatTick?: (value: number) => string;
  /** The axis starts at 0 unless `min` says otherwise. `whole` keeps its ticks to whole numbers. */
  y?: { min?: number; max?: number; step?: number; whole?: boolean };
  /** Labelled lines across the chart. On an x axis of names, `at` is an index. */
  guides?: readonly { axis: "x" | "y"; at: number; label: string; tone?: Tone }[];
  /** Piles the bars on one another. */
  stacked?: boolean;
  height?: number;
  /** For paper, which is light whatever the screen is. */
  scheme?: Scheme;
  onPick?: (index: number) => void;
}

const dashes = { dashed: [6, 4], dotted: [2, 3] };

export function datasetOf({ label, values, kind, tone = "accent", dash, stepped }: ChartLine, colors: Colors) {
  const common = { label, data: [...values], backgroundColor: colors[tone], borderColor: colors[tone] };
  if (kind === "bar")
    return { ...common, type: "bar", pointStyle: "rect", order: 1, borderRadius: 2, maxBarThickness: 44 } as const;
  const dots = kind === "dots";
  return {
    ...common,
    type: "line",
    // Each line has a stack of its own, so that stacking piles up only the bars.
    stack: label,
    showLine: !dots,
    borderWidth: 2,
    borderDash: dash ? dashes[dash] : [],
    stepped,
    clip: dots ? false : 3,
    pointStyle: dots ? "triangle" : dash || values.length > 30 ? "line" : "circle",
    pointRadius: dots ? 4 : dash || values.length > 30 ? 0 : 2,
  } satisfies ChartDataset<"line">;
}

export function optionsOf(props: ChartProps, names: string[], colors: Colors): ChartOptions<"bar" | "line"> {
  const { x, series, xTitle, yTitle, formatX = String, formatY, formatTick = formatY, y = {} } = props;
  const { guides = [], stacked = false, onPick } = props;
  const title = (text?: string) => ({ display: text !== undefined, text, color: colors.dimmed });
  const xAxis = { stacked, title: title(xTitle), grid: { display: false }, border: { color: colors.faint } };
  const xTicks = { color: colors.dimmed, maxRotation: 0, autoSkipPadding: 20 };
  const lines = guides.map(({ tone = "neutral", ...guide }) => ({ ...guide, color: colors[tone] }));

  return {
    animation: false,
    maintainAspectRatio: false,
    interaction: { mode: "index", intersect: false },
    layout: { padding: { top: guides.some(({ axis }) => axis === "x") ? 24 : 6 } },
    onClick: (_, [hit]: ({ index: number } | undefined)[]) => hit && onPick?.(hit.index),
    scales: {
      x:
        typeof x[0] === "number"
          ? {
              ...xAxis,
              type: "linear",
              bounds: "data",
              ticks: {
                ...xTicks,
                precision: 0,
                includeBounds: false,
                maxTicksLimit: 14,
                callback: (value) => formatX(Number(value)),
              },
            }
          : { ...xAxis, type: "category", ticks: xTicks },
      y: {
        type: "linear",
        stacked,
        min: y.min,
        max: y.max,
        beginAtZero: y.min === undefined,
        title: title(yTitle),
        grid: { color: colors.line, drawTicks: false },
        border: { display: false },
        ticks: {
          color: colors.dimmed,
          padding: 8,
          maxTicksLimit: 6,
          stepSize: y.step,
          precision: y.whole ? 0 : undefined,
          callback: (value) => formatTick(Number(value)),
        },
      },
    },
    plugins: {
      ...{ guides: { lines } },
      legend: {
        display: series.length > 1,
        position: "bottom",
        onClick: () => undefined,
        labels: {
          color: colors.text,
          usePointStyle: true,
          boxHeight: 7,
          sort: (a, b) => (a.datasetIndex ?? 0) - (b.datasetIndex ?? 0),
        },
      },
      tooltip: {
        filter: ({ raw }) => raw !== null,
        callbacks: {
          title: (items) => items.slice(0, 1).map(({ dataIndex }) => names[dataIndex]),
          label: ({ dataset, raw }) => `${dataset.label ?? ""}: ${formatY(Number(raw))}`,
        },
      },
    },
  };
}
