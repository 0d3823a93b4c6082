// Jenkins seeds java.util.Random with a job name's MD5, folded to 64 bits.

import { md5 } from "@noble/hashes/legacy.js";

const MULTIPLIER = 0x5deece66dn;
const TWO_TO_31 = 2 ** 31;

/** Gives the draws for one text, each below its argument. Without a name every draw is 0. */
export function jobHash(jobName: string | undefined): (bound: number) => number {
  if (!jobName) return () => 0;
  const { buffer, byteOffset } = md5(new TextEncoder().encode(jobName));
  const digest = new DataView(buffer, byteOffset);
  let state = digest.getBigUint64(0) ^ digest.getBigUint64(8) ^ MULTIPLIER;

  return (bound) => {
    for (;;) {
      state = BigInt.asUintN(48, state * MULTIPLIER + 11n);
      const bits = Number(state >> 17n);
      if ((bound & (bound - 1)) === 0) return Math.floor((bound * bits) / TWO_TO_31);
      if (bits - (bits % bound) + bound - 1 < TWO_TO_31) return bits % bound;
    }
  };
}
