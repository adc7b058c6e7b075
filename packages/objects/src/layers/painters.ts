// A chunk of its own, which is fetched when a layer is first drawn.
export { frameLayers } from '@roentgen/render/internal';
