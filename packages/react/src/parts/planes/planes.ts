import { createViewportStore } from '../../store/create-store.ts';
import type { ViewportStore } from '../../store/types.ts';

export type PlaneName = 'axial' | 'coronal' | 'sagittal';

export const PLANES = ['axial', 'coronal', 'sagittal'] as const;

export const createPlaneStores = (): Record<PlaneName, ViewportStore> => ({
  axial: createViewportStore({ tool: 'crosshair' }),
  coronal: createViewportStore({ tool: 'crosshair' }),
  sagittal: createViewportStore({ tool: 'crosshair' }),
});
