export interface LayerLabels {
  /** Stands for the name of a layer that has none yet. `number` counts from 1. */
  layerName?(number: number): string;
  layerLoading?(name: string): string;
  /** Above the reason, which `errorMessage` gives. */
  layerNotShown?(name: string): string;
}

export const layerLabels: Required<LayerLabels> = {
  layerName: (number) => `Layer ${number}`,
  layerLoading: (name) => `Loading ${name}…`,
  layerNotShown: (name) => `${name} is not shown`,
};
