import type { SegmentingTool } from '../../store/settings.ts';

/** The toolbar's icons for the segmenting tools. */
export const SEGMENTING_ICONS: Record<SegmentingTool, string> = {
  brush: 'M20 4c-3 1-7.5 5.5-10 9l2 2c3-2.5 7-7.5 8-11z|M8 15.5c-3 0-2 3-4 4.5 3 .5 6.5-.5 5.5-3.5z',
  eraser: 'M13.5 4.5l6.5 6.5-8.5 8.5H7.5L4 16a1.5 1.5 0 0 1 0-2zM8 10l6.5 6.5M11.5 19.5H20',
  fillOutline: 'M12 3.5 20.5 9l-3 11h-11l-3-11z|M12 8.5l3.7 2.4-1.3 5H9.6l-1.3-5z',
  grow: 'M12 7V3M12 17v4M7 12H3M17 12h4M7.5 7.5 6 6M16.5 7.5 18 6M7.5 16.5 6 18M16.5 16.5 18 18|M12 10a2 2 0 1 0 0 4a2 2 0 0 0 0-4',
};
