import { builtInShapes } from '@roentgen/measure';
import { SEGMENTING_TOOLS, type SegmentingTool } from '../../store/settings.ts';
import type { ViewportState } from '../../store/types.ts';
import type { AllLabels } from '../base/use-part-labels.ts';
import { SEGMENTING_ICONS } from '../segmenting/icons.ts';

export interface Command {
  /** A key of `Labels`, or else the text itself. */
  label: { [Name in keyof AllLabels]: AllLabels[Name] extends string ? Name : never }[keyof AllLabels] | (string & {});
  /** As that of a `ShapeDefinition`. */
  icon?: string;
  run(state: ViewportState): void;
  pressed?(state: ViewportState): boolean;
  /** By default, while an image is shown. */
  enabled?(state: ViewportState): boolean;
}

export const tool = (name: string, label: string, icon?: string): Command => ({
  label,
  icon,
  run: ({ update }) => update({ tool: name }),
  pressed: (state) => state.tool === name,
  enabled: () => true,
});

const shapeTools = () =>
  Object.fromEntries(
    Object.entries(builtInShapes).map(([type, { name, icon }]) => [type, tool(type, name, icon)]),
  ) as Record<keyof typeof builtInShapes, Command>;

const segmentingTools = () =>
  Object.fromEntries(
    SEGMENTING_TOOLS.map((name) => [name, tool(name, `${name}Tool`, SEGMENTING_ICONS[name])]),
  ) as Record<SegmentingTool, Command>;

/** The toolbar's built-in buttons, by the name that `items` knows them by. */
const allCommands = () =>
  ({
    window: tool('window', 'windowTool', 'M12 4a8 8 0 1 0 0 16a8 8 0 0 0 0-16|M12 4a8 8 0 0 1 0 16z'),
    pan: tool(
      'pan',
      'panTool',
      'M12 3v18M3 12h18M9.5 5.5 12 3l2.5 2.5M9.5 18.5 12 21l2.5-2.5M5.5 9.5 3 12l2.5 2.5M18.5 9.5 21 12l-2.5 2.5',
    ),
    zoom: tool('zoom', 'zoomTool', 'M10.5 4a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13M15.5 15.5 20 20M8 10.5h5M10.5 8v5'),
    magnifier: tool('magnifier', 'magnifierTool', 'M8 20H4V4h16v4M14 9a5 5 0 1 0 0 10a5 5 0 0 0 0-10M17.7 17.7 21 21'),
    scroll: tool('scroll', 'scrollTool', 'M12 4l8 4-8 4-8-4zM4 12l8 4 8-4M4 16l8 4 8-4'),
    crosshair: tool(
      'crosshair',
      'crosshairTool',
      'M12 3v6M12 15v6M3 12h6M15 12h6|M12 11.5a.5.5 0 1 0 0 1a.5.5 0 0 0 0-1',
    ),
    ...shapeTools(),
    ...segmentingTools(),
    rotateLeft: {
      label: 'rotateLeft',
      icon: 'M4 5v4h4M4.5 9 7 6.5A6 6 0 0 1 13 5M10 11h10v9H10z',
      run: ({ rotate }) => rotate(-90),
    },
    rotateRight: {
      label: 'rotateRight',
      icon: 'M20 5v4h-4M19.5 9 17 6.5A6 6 0 0 0 11 5M4 11h10v9H4z',
      run: ({ rotate }) => rotate(90),
    },
    flipHorizontal: {
      label: 'flipHorizontal',
      icon: 'M12 3v18M15.5 7v10H21z|M8.5 7v10H3z',
      run: ({ flip }) => flip('horizontal'),
      pressed: ({ view }) => view.flipHorizontal,
    },
    flipVertical: {
      label: 'flipVertical',
      icon: 'M3 12h18M7 15.5h10V21z|M7 8.5h10V3z',
      run: ({ flip }) => flip('vertical'),
      pressed: ({ view }) => view.flipVertical,
    },
    invert: {
      label: 'invert',
      icon: 'M5 5h14v14H5z|M19 5v14H5z',
      run: ({ update, invert }) => update({ invert: !invert }),
      pressed: ({ invert }) => invert,
    },
    smooth: {
      label: 'smooth',
      icon: 'M3 18c9 0 9-12 18-12',
      run: ({ update, sampling }) => update({ sampling: sampling === 'smooth' ? 'nearest' : 'smooth' }),
      pressed: ({ sampling }) => sampling === 'smooth',
    },
    fit: { label: 'fit', icon: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5', run: ({ fit }) => fit() },
    reset: { label: 'reset', icon: 'M4 4v5h5M4.6 9A8 8 0 1 1 4.3 14', run: ({ reset }) => reset() },
    undo: {
      label: 'undo',
      icon: 'M8 6 4 10l4 4M4 10h11a4.5 4.5 0 0 1 0 9h-4',
      run: ({ undo }) => undo(),
      enabled: ({ history }) => history.past.length > 0,
    },
    redo: {
      label: 'redo',
      icon: 'M16 6l4 4-4 4M20 10H9a4.5 4.5 0 0 0 0 9h4',
      run: ({ redo }) => redo(),
      enabled: ({ history }) => history.future.length > 0,
    },
  }) satisfies Record<string, Command>;

export type CommandName = keyof ReturnType<typeof allCommands>;

export const commands: Record<CommandName, Command> = /* @__PURE__ */ allCommands();
