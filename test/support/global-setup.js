import { findChromium } from "./chromium.js";

/** The packaged Chromium unpacks itself on first use. Test files that start together would run a half-written one. */
export async function setup() {
  // Where there is none, the tests that need it say so, and the others still run.
  await findChromium().catch(() => null);
}
