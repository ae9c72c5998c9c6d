import { useComputedColorScheme, VisuallyHidden } from "@mantine/core";
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart as ChartJs,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from "chart.js";
import { Chart as Canvas } from "react-chartjs-2";
import { palette } from "../theme/palette.ts";
import { fontFamily } from "../theme/theme.ts";
import { guidesPlugin } from "./chart-guides.ts";
import { datasetOf, optionsOf, type ChartProps } from "./chart-options.ts";

export type { ChartProps, ChartLine } from "./chart-options.ts";

ChartJs.register(BarController, BarElement, LineController, LineElement, PointElement);
ChartJs.register(CategoryScale, LinearScale, Legend, Tooltip);
ChartJs.defaults.font.family = fontFamily;
// A canvas keeps the font that it was drawn with.
document.fonts.addEventListener("loadingdone", () => {
  for (const chart of Object.values(ChartJs.instances)) chart.update();
});

/** Past this many points, a table is no help to a screen reader and the label stands alone. */
const MOST_READ_OUT = 60;

/** Lines and bars in the app's colours, with their figures as a table for screen readers. */
export function Chart(props: ChartProps) {
  const { label, x, series, xTitle, formatX = String, formatY, height = 240, scheme } = props;
  const screenScheme = useComputedColorScheme("light", { getInitialValueInEffect: false });
  const colors = palette[scheme ?? screenScheme];
  const names = x.map((place) => (typeof place === "number" ? formatX(place) : place));
  const data = { labels: [...x], datasets: series.map((one) => datasetOf(one, colors)) };

  return (
    <div style={{ position: "relative", height, flex: "none", minWidth: 0 }}>
      <Canvas
        type={series.some(({ kind }) => kind === "bar") ? "bar" : "line"}
        data={data}
        options={optionsOf(props, names, colors)}
        plugins={[guidesPlugin]}
        aria-label={label}
      />
      {x.length <= MOST_READ_OUT && (
        <VisuallyHidden component="div">
          <table>
            <thead>
              <tr>
                <th scope="col">{xTitle ?? "Point"}</th>
                {series.map((one) => (
                  <th key={one.label} scope="col">
                    {one.label}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {names.map((name, index) => (
                <tr key={index}>
                  <th scope="row">{name}</th>
                  {series.map(({ label, values }) => (
                    <td key={label}>{values[index] === null ? "" : formatY(values[index])}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </VisuallyHidden>
      )}
    </div>
  );
}
