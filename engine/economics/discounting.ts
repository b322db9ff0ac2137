import { log } from "../numerics/math.ts";

/** The yearly discount rate as a continuous one: a sum in t years is worth exp(−force × t) of itself today. */
export const discountForce = (discountRate: number): number => log(1 + discountRate);
