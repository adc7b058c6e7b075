import { Dataset } from './dataset.ts';

/** For a package that must not import the exported class, which brings all keywords with it. */
export const isDataset = (value: unknown): value is Dataset => value instanceof Dataset;
