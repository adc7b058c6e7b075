import { type FullLabels, useFullLabels } from '../../labels.ts';
import { type MeasurementLabels, measurementLabels } from '../../measurements/labels.ts';
import { type PartLabels, partLabels } from '../labels.ts';

export type AllLabels = FullLabels & Required<MeasurementLabels> & Required<PartLabels>;

const defaults = /* @__PURE__ */ Object.assign({}, measurementLabels, partLabels);

export const usePartLabels = (): AllLabels => useFullLabels(defaults);
