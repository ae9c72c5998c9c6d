import { createContext, use, useLayoutEffect, type ReactNode } from "react";
import { today, type Day, type Period } from "../../../src-shared/days.ts";
import type { Format } from "../../../src-shared/format.ts";
import type { Contradiction } from "../../../src-shared/model/evidence.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import { assumptionLines, type AssumptionLine } from "../../../src-shared/wording/assumptions.ts";
import { contradictionDetail, contradictionTitle } from "../../../src-shared/wording/contradiction.ts";
import { syntheticLabel } from "../../../src-shared/wording/labels.ts";
import { cssString } from "./css-string.ts";
import { Part, Small } from "./parts.tsx";
import "./paper.css";

/** What every report says about where its figures come from. */
export interface Basis {
  settings: Settings;
  period: Period | null;
  synthetic: boolean;
  format: Format;
  contradiction?: Contradiction | null;
  /** Left out, today. */
  prepared?: Day;
}

/** Tells the preview whether a report is on the page yet, and so can be printed. */
export const ReadyContext = createContext<(ready: boolean) => void>(() => undefined);

interface Props {
  title: string;
  basis: Basis;
  moreAssumptions?: AssumptionLine[];
  /** The assumptions are already one set type's own, not the defaults. */
  ownFigures?: boolean;
  children: ReactNode;
  /** Comes after the assumptions, on the same page. */
  ending?: ReactNode;
}

/** A report's heading, its assumptions, and the line at the foot of each of its pages. */
export function Paper({ title, basis, moreAssumptions = [], ownFigures, children, ending }: Props) {
  const { settings, period, synthetic, format, contradiction } = basis;
  const date = format.date(basis.prepared ?? today());
  const footer = [settings.siteName, title, date, synthetic && "Synthetic sample data"].filter(Boolean).join("  ·  ");

  const setReady = use(ReadyContext);
  useLayoutEffect(() => {
    setReady(true);
    return () => setReady(false);
  }, [setReady]);

  useLayoutEffect(() => {
    const { style } = document.documentElement;
    style.setProperty("--report-footer", cssString(footer));
    return () => void style.removeProperty("--report-footer");
  }, [footer]);

  return (
    <article className="paper">
      <div className="paper-heading">
        <p className="site">{settings.siteName || "Sterile processing"}</p>
        <h1>{title}</h1>
        <p className="facts paper-small">
          <span>
            Prepared {date} with trayplan{period && `, from the use of ${format.period(period)}`}
          </span>
          {synthetic && <strong>{syntheticLabel}</strong>}
        </p>
      </div>
      {contradiction && (
        <p className="paper-warning paper-contradiction">
          <strong>{contradictionTitle}.</strong> {contradictionDetail(contradiction, format)}
        </p>
      )}
      {children}
      <div className="paper-together paper-ending">
        <Part title="Assumptions">
          <dl className="paper-assumptions">
            {[...assumptionLines(settings, period, format), ...moreAssumptions].map(({ label, text }) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{text}</dd>
              </div>
            ))}
          </dl>
          <Small>
            A shortage is one use that finds no sterile set on the shelf.
            {!ownFigures && " Where a set type has a figure of its own, that figure is used instead."}
          </Small>
        </Part>
        {ending}
      </div>
    </article>
  );
}
