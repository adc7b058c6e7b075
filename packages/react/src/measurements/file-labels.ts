export interface MeasurementFileLabels {
  saveReport?: string;
  saveCsv?: string;
  storeReport?: string;
  /** A button that loads the measurements of one of the study's reports. */
  loadReport?(description: string | undefined): string;
  /** A button that saves the measurements whose images are not open. */
  saveUnplaced?(count: number): string;
  measurementsSaved?(count: number): string;
  measurementsStored?(count: number): string;
  measurementsLoaded?(count: number): string;
  /** How many were not saved, and why. */
  ofOtherStudies?(count: number): string;
  onClosedImages?(count: number): string;
  /** The title of what a report's loading has to tell. */
  reportWarnings?(count: number): string;
}

const counted = (count: number, what = 'measurement'): string => `${count} ${what}${count === 1 ? '' : 's'}`;

export const measurementFileLabels: Required<MeasurementFileLabels> = {
  saveReport: 'Save report',
  saveCsv: 'Save CSV',
  storeReport: 'Store',
  loadReport: (description) => `Load ${description ?? 'report'}`,
  saveUnplaced: (count) => `Save ${counted(count)} with no open image`,
  measurementsSaved: (count) => `Saved ${counted(count)} of this study.`,
  measurementsStored: (count) => `Stored ${counted(count)} of this study in the archive.`,
  measurementsLoaded: (count) => `Loaded ${counted(count)}.`,
  ofOtherStudies: (count) => `Left out ${count} of another study: show it to save them.`,
  onClosedImages: (count) => `Left out ${count} with no open image.`,
  reportWarnings: (count) => `${counted(count, 'note')} on the report`,
};
