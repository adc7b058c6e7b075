// The 9-7 irreversible filter. ITU-T T.800 table F.4.

/** δ, γ, β and α, in the order that synthesis applies them. */
export const LIFTING_WEIGHTS: readonly number[] = [0.443506852, 0.882911075, -0.052980118, -1.586134342];

/** K. */
export const LOW_GAIN = 1.230174105;
/**
 * 2 / K, where the 2 is the sub-band's gain (table E.1). It is rounded to 13 bits as OpenJPEG has it, so that a frame
 * has the same samples from either decoder.
 */
export const HIGH_GAIN: number = 13318 / 8192;
