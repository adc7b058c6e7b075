import { cache, Enums, imageLoader, init, RenderingEngine, type Types } from '@cornerstonejs/core';
import { init as initLoader, wadouri } from '@cornerstonejs/dicom-image-loader';
import * as tools from '@cornerstonejs/tools';
import { offerPainter } from './painter.ts';
import { host, nextFrame } from './viewer.ts';

init();
initLoader();
tools.init();
tools.addTool(tools.BrushTool);
const engine = new RenderingEngine('engine');
engine.enableElement({ viewportId: 'viewport', type: Enums.ViewportType.STACK, element: host });
const viewport = engine.getViewport('viewport') as Types.IStackViewport;
const group = tools.ToolGroupManager.createToolGroup('group') as tools.Types.IToolGroup;
group.addViewport('viewport', 'engine');
group.addTool(tools.BrushTool.toolName, { activeStrategy: 'FILL_INSIDE_CIRCLE' });
let labelIds: string[] = [];

const rendered = (): Promise<unknown> =>
  new Promise((resolve) => host.addEventListener(Enums.Events.IMAGE_RENDERED, resolve, { once: true }));

offerPainter({
  async show(files) {
    const imageIds = files.map((file) => wadouri.fileManager.add(file));
    // Its label maps need every image's geometry.
    await Promise.all(imageLoader.loadAndCacheImages(imageIds));
    await viewport.setStack(imageIds, files.length >> 1);
    labelIds = imageLoader.createAndCacheDerivedLabelmapImages(imageIds).map(({ imageId }) => imageId);
    const type = tools.Enums.SegmentationRepresentations.Labelmap;
    tools.segmentation.addSegmentations([
      { segmentationId: 'labels', representation: { type, data: { imageIds: labelIds } } },
    ]);
    tools.segmentation.addLabelmapRepresentationToViewport('viewport', [{ segmentationId: 'labels' }]);
    group.setToolActive(tools.BrushTool.toolName, { bindings: [{ mouseButton: tools.Enums.MouseBindings.Primary }] });
    viewport.render();
    await rendered();
  },
  async choose({ size }) {
    tools.utilities.segmentation.setBrushSizeForToolGroup('group', size / 2);
    // It takes a press soon after another for a double click.
    await new Promise((resolve) => setTimeout(resolve, 1000));
  },
  async send(type, target, at) {
    const painted = type === 'move' ? rendered() : new Promise((resolve) => setTimeout(resolve, 500)).then(nextFrame);
    target.dispatchEvent(new MouseEvent(`mouse${type}`, at));
    await painted;
  },
  count: () =>
    labelIds.reduce(
      (count, id) =>
        count + ((cache.getImage(id)?.getPixelData() ?? []) as Uint8Array).reduce((sum, label) => sum + label, 0),
      0,
    ),
});
