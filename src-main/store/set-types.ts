export { adoptSetType, findSetType, requireSetType } from "./set-types/rows.ts";
