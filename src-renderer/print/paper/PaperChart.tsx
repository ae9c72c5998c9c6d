import { roundTicks } from "../../components/ticks.ts";

export interface Point {
  x: number;
  y: number;
}

interface Props {
  /** What the chart shows, for those who cannot see it. */
  description: string;
  points: Point[];
  shape: "line" | "bars";
  /** Labelled points. The first is drawn solid and the second hollow, so they differ without colour. */
  marks?: (Point & { label: string })[];
  xTitle?: string;
  /** Left out, they are round numbers. */
  xTicks?: number[];
  writeX: (x: number) => string;
  writeY: (y: number) => string;
  width?: number;
  height?: number;
}

/** Drawn as vectors in black and grey: a canvas would print blurred, and in the screen's colours. */
export function PaperChart(props: Props) {
  const { description, points, shape, marks = [], xTitle, writeX, writeY, width = 680, height = 170 } = props;
  const most = (values: number[]) => values.reduce((a, b) => Math.max(a, b), -Infinity);
  const [firstX, lastX] = [points[0].x, points[points.length - 1].x];
  const xTicks = props.xTicks ?? roundTicks(firstX, lastX, 7, 1).filter((x) => x >= firstX && x <= lastX);
  const yTicks = roundTicks(0, most([...points, ...marks].map(({ y }) => y)), 4, shape === "bars" ? 1 : 0.1);

  const plot = { left: 46, right: width - 18, top: 16, bottom: height - (xTitle ? 32 : 18) };
  const across = (x: number) => plot.left + 8 + ((x - firstX) / (lastX - firstX || 1)) * (plot.right - plot.left - 16);
  const up = (y: number) => plot.bottom - (y / yTicks[yTicks.length - 1]) * (plot.bottom - plot.top);
  const barWidth = Math.min(12, (0.75 * (plot.right - plot.left)) / (lastX - firstX + 1));

  return (
    <figure>
      <svg className="paper-chart" viewBox={`0 0 ${width} ${height}`} role="img" aria-label={description}>
        {yTicks.map((y) => (
          <g key={y} transform={`translate(0 ${up(y)})`}>
            <line x1={plot.left} x2={plot.right} stroke={y === 0 ? "#111" : "#ccc"} strokeWidth={0.7} />
            <text x={plot.left - 6} dy="0.35em" textAnchor="end">
              {writeY(y)}
            </text>
          </g>
        ))}
        {xTicks.map((x) => (
          <text key={x} x={across(x)} y={plot.bottom + 14} textAnchor="middle">
            {writeX(x)}
          </text>
        ))}
        {xTitle && (
          <text x={(plot.left + plot.right) / 2} y={height - 3} textAnchor="middle">
            {xTitle}
          </text>
        )}
        {shape === "line" ? (
          <polyline
            points={points.map(({ x, y }) => `${across(x)},${up(y)}`).join(" ")}
            fill="none"
            stroke="#111"
            strokeWidth={1.5}
          />
        ) : (
          <path
            d={points.map(({ x, y }) => `M${across(x)} ${plot.bottom}V${up(y)}`).join("")}
            stroke="#555"
            strokeWidth={barWidth}
          />
        )}
        {marks.map(({ x, y, label }, index) => {
          const leftward = across(x) > plot.right - 70;
          return (
            <g key={label} transform={`translate(${across(x)} ${up(y)})`}>
              <circle r={4} fill={index === 0 ? "#111" : "#fff"} stroke="#111" strokeWidth={1.5} />
              <text x={leftward ? 4 : 2} y={-8 - index * 4} textAnchor={leftward ? "end" : "start"} fontWeight={700}>
                {label}
              </text>
            </g>
          );
        })}
      </svg>
    </figure>
  );
}
