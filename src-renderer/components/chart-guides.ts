import type { Plugin } from "chart.js";
import { fontFamily } from "../theme/theme.ts";

/** A labelled line across a chart: upright at a place on the x axis, or level at a value. */
export interface DrawnGuide {
  axis: "x" | "y";
  at: number;
  label: string;
  color: string;
}

/** Draws the guides listed under `options.plugins.guides.lines`. */
export const guidesPlugin: Plugin<"bar" | "line", { lines?: DrawnGuide[] }> = {
  id: "guides",
  afterDatasetsDraw({ ctx, chartArea: { left, right, top, bottom }, scales }, _, { lines = [] }) {
    const upright = lines.filter(({ axis }) => axis === "x").map(({ at }) => at);
    ctx.save();
    ctx.font = `600 11px ${fontFamily}`;
    ctx.lineWidth = 1;
    ctx.setLineDash([4, 3]);
    for (const { axis, at, label, color } of lines) {
      const pixel = Math.round(scales[axis].getPixelForValue(at)) + 0.5;
      const { width } = ctx.measureText(label);
      ctx.strokeStyle = ctx.fillStyle = color;
      ctx.beginPath();
      if (axis === "x") {
        ctx.moveTo(pixel, top - 4);
        ctx.lineTo(pixel, bottom);
        // Two labels lean away from each other, so that they never meet.
        const lean = upright.length === 1 ? 0.5 : at === Math.min(...upright) ? 1 : 0;
        ctx.fillText(label, Math.max(0, Math.min(pixel - lean * (width + 8) + 4, right - width)), top - 10);
      } else {
        ctx.moveTo(left, pixel);
        ctx.lineTo(right, pixel);
        ctx.fillText(label, left + 6, pixel - top < 14 ? pixel + 13 : pixel - 5);
      }
      ctx.stroke();
    }
    ctx.restore();
  },
};
