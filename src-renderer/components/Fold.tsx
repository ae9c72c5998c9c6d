import { IconChevronRight } from "@tabler/icons-react";
import { useState, type ReactNode } from "react";
import classes from "./Fold.module.css";

/** What is one step further in. Its children are made only while it is open, so a closed one asks the service nothing. */
export function Fold({ title, children }: { title: string; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  return (
    <details className={classes.fold} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <IconChevronRight size={16} aria-hidden />
        {title}
      </summary>
      {open && <div className={classes.content}>{children}</div>}
    </details>
  );
}
