import { lazy } from '../lazy.ts';

/** Layers are fetched by the first viewport that is given one. */
export const layerCode = /* @__PURE__ */ lazy(() => import('./index.ts'));
