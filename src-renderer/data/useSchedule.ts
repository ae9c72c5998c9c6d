import { today } from "../../src-shared/days.ts";
import { useCall } from "./useCall.ts";
import { useStatus } from "./useSettings.ts";

/** The look-ahead over the bookings. `from` is what its export and its report must ask for too. */
export function useSchedule() {
  const { booked, workspace } = useStatus();
  // The sample's calendar stands still, so that its schedule is whole on any date.
  const from = workspace !== "own" && booked ? booked.from : null;
  const call = useCall("plan.schedule", { from }, { enabled: booked !== null });
  /** False once every booking is in the past. */
  const isComing = booked !== null && booked.to >= (from ?? today());
  return { call, from, isComing };
}
