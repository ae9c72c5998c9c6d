import { useRef, useState } from "react";

/** What a dialog is open for. Such a dialog is unmounted when it closes, so focus is returned to its opener here. */
export function useDialog<Subject>() {
  const [open, setOpen] = useState<{ subject: Subject } | null>(null);
  const opener = useRef<Element>(null);
  return {
    open,
    show: (subject: Subject) => {
      opener.current = document.activeElement;
      setOpen({ subject });
    },
    close: () => {
      setOpen(null);
      requestAnimationFrame(() => opener.current instanceof HTMLElement && opener.current.focus());
    },
  };
}
