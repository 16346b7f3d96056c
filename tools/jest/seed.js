import fc from "fast-check";

// Property tests are repeatable; set SHOAL_SEED to explore other inputs.
fc.configureGlobal({ seed: Number(process.env.SHOAL_SEED ?? 2718) });
