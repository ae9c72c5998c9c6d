import { Text } from "@mantine/core";
import { IconChevronRight, type Icon } from "@tabler/icons-react";
import type { ReactNode } from "react";
import type { Tone } from "../theme/palette.ts";
import classes from "./layout.module.css";

interface StatProps {
  label: string;
  value: ReactNode;
  /** What the figure means, in a few plain words. */
  note?: ReactNode;
  icon?: Icon;
  tone?: Tone;
  /** Where the rows behind the figure are. */
  href?: string;
}

export function Stat({ label, value, note, icon: Icon, tone, href }: StatProps) {
  const Root = href ? "a" : "div";
  const color = tone && `var(--${tone})`;
  return (
    <Root className={`${classes.card} ${classes.stat}`} href={href}>
      <div className={classes.statLabel}>
        {Icon && <Icon size={16} color={color} aria-hidden />}
        {label}
        {href && <IconChevronRight size={16} style={{ marginLeft: "auto" }} aria-hidden />}
      </div>
      <div className={classes.statValue} style={{ color }}>
        {value}
      </div>
      <Text c="dimmed" fz={13} lh={1.4} component="div">
        {note}
      </Text>
    </Root>
  );
}

/** A row of `Stat`s of equal width. */
export const Stats = ({ children }: { children: ReactNode }) => <div className={classes.stats}>{children}</div>;
