import { math, type Real } from "@shoal/kernel";

export const clampToUnit = (x: Real): Real => math`min(max(${x}, 0), 1)`;
