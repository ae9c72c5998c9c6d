/** The build runs this before any schema is made. */
import { config } from "zod";

// The content security policy forbids compiling text, and reports even zod's test of whether it may.
config({ jitless: true });
