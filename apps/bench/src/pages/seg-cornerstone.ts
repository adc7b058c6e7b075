import { adaptersSEG } from '@cornerstonejs/adapters';
import { imageLoader, init, metaData, type Types } from '@cornerstonejs/core';
import { init as initLoader, wadouri } from '@cornerstonejs/dicom-image-loader';
import { offerOpener } from './opener.ts';

init();
initLoader();

offerOpener(async (files) => {
  const imageIds = files.map((file) => wadouri.fileManager.add(file));
  for (const imageId of imageIds) await imageLoader.loadAndCacheImage(imageId);
  return async (file) => {
    const { createFromDICOMSegBuffer } = adaptersSEG.Cornerstone3D.Segmentation;
    const opened = await createFromDICOMSegBuffer(imageIds, await file.arrayBuffer(), { metadataProvider: metaData });
    const [images]: Types.IImage[][] = opened.labelMapImages;
    return async (slice) => images[slice].getPixelData();
  };
});
