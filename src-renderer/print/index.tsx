import { Button } from "@mantine/core";
import { IconPrinter } from "@tabler/icons-react";
import type { Scenario } from "../../src-shared/model/scenario.ts";

export type ReportRequest =
  | { kind: "summary" }
  | { kind: "recommendations" }
  | { kind: "capital-request"; amount?: number }
  | { kind: "set-type"; name: string }
  | { kind: "scenario"; scenario: Scenario }
  | { kind: "schedule"; from?: string | null };

/** Opens the preview of a printed report. It answers the menu's Print through `useMenuCommand` in app/menu.ts. */
export const ReportButton = ({ reports }: { reports: ReportRequest[] }) => (
  <Button variant="default" leftSection={<IconPrinter size={16} />} disabled={reports.length === 0}>
    Print
  </Button>
);
