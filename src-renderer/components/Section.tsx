import { Text, Title } from "@mantine/core";
import { useId, type ReactNode } from "react";
import classes from "./layout.module.css";

interface SectionProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A card with a heading. Its children are stacked with an even gap. */
export function Section({ title, description, actions, children }: SectionProps) {
  const id = useId();
  return (
    <section className={`${classes.card} ${classes.section}`} aria-labelledby={id}>
      <div className={classes.heading}>
        <div>
          <Title order={2} id={id}>
            {title}
          </Title>
          <Text c="dimmed" component="div">
            {description}
          </Text>
        </div>
        <div className={classes.actions}>{actions}</div>
      </div>
      {children}
    </section>
  );
}

/** A card with no heading. */
export const Card = ({ children }: { children: ReactNode }) => (
  <div className={`${classes.card} ${classes.section}`}>{children}</div>
);

/** Cards side by side, and one above the other in a narrow window. */
export const Columns = ({ children }: { children: ReactNode }) => <div className={classes.columns}>{children}</div>;
