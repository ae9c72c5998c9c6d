export { latestCards } from "./cards.ts";
