/** `numbers` changed what was counted, `doubt` may mean that the count is wrong, and `reading` says how it was read. */
export const severities = ["numbers", "doubt", "reading"] as const;
export type Severity = (typeof severities)[number];

export interface Place {
  sheet?: string;
  column?: string;
  row?: number;
}

export interface Notice {
  code: string;
  severity: Severity;
  place: Place;
  figures: Record<string, unknown>;
}
