import type { OverallService, Service } from "../../src-shared/model/plan.ts";
import type { Column } from "./table.ts";

export const overallFigures: Column<OverallService>[] = [
  ["Sets", "whole", (service) => service.sets],
  ["Uses served", "service", (service) => service.fillRate],
  ["Shortages a year", "decimal", (service) => service.shortagesPerYear],
  ["Shortage cost a year", "money", (service) => service.shortageCostPerYear],
  ["Ownership a year", "money", (service) => service.ownershipPerYear],
];

export const serviceFigures: Column<Service>[] = [
  ["Sets", "whole", (service) => service.sets],
  ["Uses served", "service", (service) => service.fillRate],
  ["Days with no shortage", "service", (service) => service.shortageFreeDays],
  ["Shortages a year", "decimal", (service) => service.shortagesPerYear],
  ["Shortage cost a year", "money", (service) => service.shortageCostPerYear],
  ["Ownership a year", "money", (service) => service.ownershipPerYear],
  ["Total cost a year", "money", (service) => service.totalPerYear],
];

export const errorHeading = "Simulated: uses served right to within";

export const isSimulated = (figures: { error: number | null } | null): boolean => (figures?.error ?? null) !== null;
