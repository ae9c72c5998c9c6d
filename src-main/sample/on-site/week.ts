import type { CardLine } from "../../../src-shared/model/set-type.ts";
import { cardOf, emergencies, services, type Procedure } from "../services.ts";
import type { RoomBlock, TimedProcedure } from "./rooms.ts";

/** Each service's surgeons, by number, with their weekdays. The joint surgeons crowd the start of the week. */
const surgeons: Record<string, Record<number, number[]>> = {
  "General Surgery": { 1: [0, 2], 2: [0, 3], 3: [1, 4], 4: [2], 5: [2, 4] },
  Orthopedics: { 6: [0, 1], 7: [0, 3], 8: [0], 9: [1], 10: [0, 4] },
  "Sports Medicine": { 11: [1, 4], 12: [2, 4] },
  "Neuro and Spine": { 13: [0, 2], 14: [2, 3] },
  Gynecology: { 15: [0, 2], 16: [3, 4], 17: [4] },
  Urology: { 18: [1, 3], 19: [1, 3], 20: [3] },
  "Ear, Nose and Throat": { 21: [1, 2], 22: [4] },
  Ophthalmology: { 23: [1, 3], 24: [3] },
};

export const surgeonName = (number: number | string): string => `Surgeon ${number}`;

/** A procedure that takes more sets takes longer. */
function timed([name, weight, ...sets]: Procedure, minutesPerSet: number): TimedProcedure {
  return { name, weight, minutes: 15 + minutesPerSet * sets.length };
}

/** Nobody has written its card yet. */
const withoutCard: TimedProcedure = { name: "Port placement", weight: 3, minutes: 40 };

export const blocks: RoomBlock[] = Object.entries(surgeons).flatMap(([service, ofService]) => {
  const minutesPerSet = service === "Ophthalmology" ? 8 : 27;
  const procedures = services[service].procedures.map((procedure) => timed(procedure, minutesPerSet));
  if (service === "General Surgery") procedures.push(withoutCard);
  return Object.entries(ofService).flatMap(([number, weekdays]) =>
    weekdays.map((weekday) => ({ surgeon: surgeonName(number), weekday, procedures })),
  );
});

const commonEmergencies = emergencies.slice(0, 5);
export const emergencyProcedures: TimedProcedure[] = commonEmergencies.map((procedure) => timed(procedure, 27));

const generalCards = [
  ...Object.keys(surgeons).flatMap((service) => services[service].procedures),
  ...commonEmergencies,
].flatMap(cardOf);

const knee = "Total knee replacement";

export const cards: CardLine[] = [
  ...generalCards,
  // The sets for open surgery wait in the room, in case a keyhole operation has to be converted.
  { procedure: "Laparoscopic cholecystectomy", set: "Major Basic", quantity: 1, hold: true, opened: 0.05 },
  { procedure: "Laparoscopic hysterectomy", set: "Abdominal Hysterectomy", quantity: 1, hold: true, opened: 0.05 },
  ...[
    ...generalCards.filter(({ procedure }) => procedure === knee),
    { procedure: knee, set: "Cement Removal", quantity: 1 },
  ].map((line) => ({ ...line, surgeon: surgeonName(8) })),
];
