export { capitalRequest } from "../../src-shared/wording/capital-request.ts";
