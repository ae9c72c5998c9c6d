import { useId } from "react";
import type { Format } from "../../src-shared/format.ts";
import { MINUTES_PER_DAY } from "../../src-shared/minutes.ts";
import type { DayPicture } from "../../src-shared/model/set-detail.ts";
import { daySentence } from "../../src-shared/wording/replay.ts";
import { roundTicks } from "./ticks.ts";
import { bandOutline, dayBandLabels, dayBands, type DayBand } from "./day-chart.ts";

export type DayColors = Record<DayBand | "text" | "rule" | "ground", string>;

interface Props {
  day: DayPicture;
  /** The top of the scale, in sets. */
  tallest: number;
  /** The usable sets recommended. They are marked where the day has another stock. */
  recommended: number;
  colors: DayColors;
  format: Format;
  width: number;
  height: number;
  /** A time of day to mark, and a way to hear which one is pointed at. */
  pointed?: number | null;
  onPoint?: (time: number | null) => void;
}

/** Uses that found no set are hatched, so that they stand out without colour. */
function useFills(colors: DayColors) {
  const id = useId();
  const hatching = (
    <pattern id={id} width={5} height={5} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <rect width={3} height={5} fill={colors.lacking} />
    </pattern>
  );
  return { hatching, fillOf: (band: DayBand) => (band === "lacking" ? `url(#${id})` : colors[band]) };
}

/** Where a set type's copies are through one day, piled up to the stock. */
export function DayChart({ day, tallest, recommended, colors, format, width, height, pointed, onPoint }: Props) {
  const { hatching, fillOf } = useFills(colors);
  const plot = { left: 14 + 6 * format.whole(tallest).length, right: width - 2, top: 18, bottom: height - 20 };
  const across = (time: number) => plot.left + (time / MINUTES_PER_DAY) * (plot.right - plot.left);
  const up = (sets: number) => plot.bottom - (sets / tallest) * (plot.bottom - plot.top);
  const hours = width < 480 ? [6, 12, 18] : [3, 6, 9, 12, 15, 18, 21];
  const level = (sets: number, label: string, isMark: boolean) => (
    <g transform={`translate(0 ${up(sets)})`}>
      <line x1={plot.left} x2={plot.right} stroke={colors.text} strokeDasharray={isMark ? "5 4" : undefined} />
      <text x={isMark ? plot.right - 2 : plot.left + 4} y={-5} textAnchor={isMark ? "end" : "start"} fontWeight={600}>
        {label}: {format.whole(sets)}
      </text>
    </g>
  );

  return (
    <svg
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={`Sets in use, in reprocessing and on the shelf through the day. ${daySentence(day, format)}`}
      style={{ display: "block", width: "100%" }}
      fill={colors.text}
      fontSize={onPoint ? 12 : 9.5}
      onPointerMove={({ clientX, currentTarget }) => {
        const share = (clientX - currentTarget.getBoundingClientRect().left - plot.left) / (plot.right - plot.left);
        onPoint?.(share >= 0 && share < 1 ? 5 * Math.floor((share * MINUTES_PER_DAY) / 5) : null);
      }}
      onPointerLeave={() => onPoint?.(null)}
    >
      <defs>{hatching}</defs>
      {dayBands.map((band) => (
        <polygon
          key={band}
          fill={fillOf(band)}
          points={bandOutline(day, band)
            .map(([time, sets]) => `${across(time).toFixed(1)},${up(sets).toFixed(1)}`)
            .join(" ")}
        />
      ))}
      {roundTicks(0, tallest, 6, 1)
        .filter((sets) => sets <= tallest)
        .map((sets) => (
          <g key={sets} transform={`translate(0 ${up(sets)})`}>
            <line x1={plot.left} x2={plot.right} stroke={sets === 0 ? colors.rule : colors.ground} opacity={0.5} />
            <text x={plot.left - 6} dy="0.35em" textAnchor="end">
              {format.whole(sets)}
            </text>
          </g>
        ))}
      {hours.map((hour) => (
        <g key={hour} transform={`translate(${across(60 * hour)} ${plot.bottom})`}>
          <line y2={4} stroke={colors.rule} />
          <text y={16} textAnchor="middle">
            {format.time(60 * hour)}
          </text>
        </g>
      ))}
      {level(day.stock, "Stock", false)}
      {recommended !== day.stock && level(recommended, "Recommended", true)}
      {typeof pointed === "number" && (
        <line x1={across(pointed)} x2={across(pointed)} y1={plot.top} y2={plot.bottom} stroke={colors.text} />
      )}
    </svg>
  );
}

export function DayLegend({ colors, days }: { colors: DayColors; days: readonly DayPicture[] }) {
  const bands = dayBands.filter((band) => band !== "borrowed" || days.some(({ covered }) => covered > 0));
  const { hatching, fillOf } = useFills(colors);
  return (
    <div style={{ display: "flex", flexWrap: "wrap", gap: "2px 18px", justifyContent: "center", fontSize: "0.85em" }}>
      {bands.map((band) => (
        <span key={band} style={{ display: "flex", gap: 6, alignItems: "center" }}>
          <svg width={12} height={12} aria-hidden>
            {band === "lacking" && <defs>{hatching}</defs>}
            <rect x={0.5} y={0.5} width={11} height={11} rx={2} fill={fillOf(band)} stroke={colors.rule} />
          </svg>
          {dayBandLabels[band]}
        </span>
      ))}
    </div>
  );
}
