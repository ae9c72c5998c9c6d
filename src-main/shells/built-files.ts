import { join } from "node:path";

/** A file of the build. Every bundle lies at the build's top, so this holds in whichever one it ends up. */
export const builtFile = (name: string): string => join(import.meta.dirname, name);
