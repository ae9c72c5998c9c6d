import { Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { useEffect, useRef, type ReactNode } from "react";
import { useRoute } from "../app/useRoute.ts";
import { ContradictionBanner } from "./ContradictionBanner.tsx";
import classes from "./layout.module.css";

const screensWithoutPlan = ["data", "settings", "help"];

interface PageProps {
  title: string;
  /** The question that the screen answers, in the manager's words. */
  question?: ReactNode;
  actions?: ReactNode;
  /** Fits the window, so that a `DataTable` with `height="fill"` scrolls in place of the page. */
  fill?: boolean;
  children: ReactNode;
}

/** Every screen is one of these. Its children are stacked with an even gap. */
export function Page({ title, question, actions, fill, children }: PageProps) {
  const { screen } = useRoute();
  const heading = useRef<HTMLHeadingElement>(null);
  useDocumentTitle(`${title} - trayplan`);
  // Nothing reloads when the screen changes, so keyboards and screen readers must be led to the new one.
  useEffect(() => {
    if (!document.activeElement?.closest("[role=dialog]")) heading.current?.focus({ preventScroll: true });
  }, []);

  return (
    <div className={classes.page} data-fill={fill || undefined}>
      <div className={classes.heading}>
        <div>
          <Title order={1} ref={heading} tabIndex={-1} lts="-0.02em">
            {title}
          </Title>
          <Text c="dimmed" component="div">
            {question}
          </Text>
        </div>
        <div className={classes.actions}>{actions}</div>
      </div>
      {!screensWithoutPlan.includes(screen) && <ContradictionBanner />}
      {children}
    </div>
  );
}
