import fc from "fast-check";

// Property tests draw the same cases on every run. SEED=123 draws others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20260202) });
