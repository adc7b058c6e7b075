import { type Frame, openStack } from '@roentgen/image';
import { layersOnFrame, openLayer } from '@roentgen/objects';
import { labelsIn } from '../labels-in.ts';
import { offerOpener } from './opener.ts';

offerOpener(async (files) => {
  const stack = await openStack(files);
  const frames: Frame[] = [];
  for (let index = 0; index < stack.frameCount; index++) frames.push(await stack.frame(index));
  return async (file) => {
    const layer = await openLayer(file, { stack });
    return async (index) => labelsIn(await layersOnFrame([layer], frames[index], { stack, index }), frames[index]);
  };
});
