export { LayerColorBars } from './color-bars.tsx';
export { startLayering } from './layering.ts';
export { LayerNotices } from './notices.tsx';
export { layerProbeText } from './probe-text.ts';
export { layerShapeText } from './shape-text.ts';
