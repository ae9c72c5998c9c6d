import { Button } from "@mantine/core";

interface RowButtonProps {
  /** Its words with the row's name, for a screen reader. */
  label: string;
  onClick: () => void;
  children: string;
}

/** A button in a table's row. It ignores a double click's second half, which would land on the row that moves up. */
export const RowButton = ({ label, onClick, children }: RowButtonProps) => (
  <Button size="compact-xs" variant="default" aria-label={label} onClick={({ detail }) => detail < 2 && onClick()}>
    {children}
  </Button>
);
