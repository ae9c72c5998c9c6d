import { Text, Title } from "@mantine/core";
import type { ReactNode } from "react";
import type { Tone } from "../../theme/palette.ts";
import classes from "./import.module.css";

interface PartProps {
  title: string;
  tone?: Tone;
  note?: ReactNode;
  children: ReactNode;
}

/** A headed part of the preview. */
export function Part({ title, tone, note, children }: PartProps) {
  return (
    <div>
      <div className={classes.partHeading}>
        <Title order={4} size="h3" c={tone && `var(--${tone})`}>
          {title}
        </Title>
        <Text c="dimmed" fz={13}>
          {note}
        </Text>
      </div>
      {children}
    </div>
  );
}
