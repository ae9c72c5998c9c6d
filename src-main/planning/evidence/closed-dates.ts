import type { ClosedDateSuggestion } from "../../../src-shared/model/evidence.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import { suggestClosedDates } from "../../demand/holidays.ts";

/** Open days on which the whole hospital was so quiet that it was probably closed. */
export const likelyClosedDates = ({ log, settings }: Hospital): ClosedDateSuggestion[] =>
  suggestClosedDates(log, settings);
