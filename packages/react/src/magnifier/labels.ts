export interface MagnifierLabels {
  /** The name of the lens. */
  magnifierHelp?: string;
}

export const magnifierLabels: Required<MagnifierLabels> = {
  magnifierHelp: 'Magnifier. Arrows move it. Escape closes it.',
};
