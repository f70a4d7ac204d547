/** How many steps the probe shows. It stands apart from `probe.ts`, so that the page can know it without that code. */
export const PROBE_STEPS = 24;
