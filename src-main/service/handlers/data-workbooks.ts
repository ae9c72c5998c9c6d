import type { dataWorkbooks } from "../../../src-shared/contract/tables/data.ts";
import type { Writers } from "../handler.ts";

const EVERY_ENTRY = 1_000_000;

const reports = () => import("../../reports/stored.ts");

export const dataWriters: Writers<typeof dataWorkbooks> = {
  "set-types": async (_, { context: { store }, origin }) =>
    (await reports()).setTypesWorkbook(store.hospital().setTypes, origin),
  "daily-use": async (_, { context: { store }, origin }) =>
    (await reports()).dailyUseWorkbook(store.hospital().log, origin),
  cards: async (_, { context: { store }, origin }) => (await reports()).cardsWorkbook(store.cards(), origin),
  bookings: async (_, { context: { store }, origin }) => (await reports()).bookingsWorkbook(store.bookings(), origin),
  imports: async (_, { context: { store }, origin }) => (await reports()).importsWorkbook(store.imports(), origin),
  history: async (_, { context: { store }, origin }) =>
    (await reports()).historyWorkbook(store.history(EVERY_ENTRY), origin),
  template: async (request) => (await import("../../reports/templates.ts")).templateWorkbook(request.of),
};
