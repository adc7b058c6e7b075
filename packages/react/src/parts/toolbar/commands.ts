import type { ViewportState } from '../../store/types.ts';
import type { AllLabels } from '../labels.ts';

export interface Command {
  label: { [Name in keyof AllLabels]: AllLabels[Name] extends string ? Name : never }[keyof AllLabels];
  run(state: ViewportState): void;
  pressed?(state: ViewportState): boolean;
  /** By default, while an image is shown. */
  enabled?(state: ViewportState): boolean;
}

const tool = (name: string, label: Command['label']): Command => ({
  label,
  run: ({ update }) => update({ tool: name }),
  pressed: (state) => state.tool === name,
  enabled: () => true,
});

const allCommands = () =>
  ({
    window: tool('window', 'windowTool'),
    pan: tool('pan', 'panTool'),
    zoom: tool('zoom', 'zoomTool'),
    scroll: tool('scroll', 'scrollTool'),
    crosshair: tool('crosshair', 'crosshairTool'),
    length: tool('length', 'length'),
    angle: tool('angle', 'angle'),
    probe: tool('probe', 'probe'),
    ellipse: tool('ellipse', 'ellipse'),
    rectangle: tool('rectangle', 'rectangle'),
    rotateLeft: { label: 'rotateLeft', run: ({ rotate }) => rotate(-90) },
    rotateRight: { label: 'rotateRight', run: ({ rotate }) => rotate(90) },
    flipHorizontal: {
      label: 'flipHorizontal',
      run: ({ flip }) => flip('horizontal'),
      pressed: ({ view }) => view.flipHorizontal,
    },
    flipVertical: {
      label: 'flipVertical',
      run: ({ flip }) => flip('vertical'),
      pressed: ({ view }) => view.flipVertical,
    },
    invert: {
      label: 'invert',
      run: ({ update, invert }) => update({ invert: !invert }),
      pressed: ({ invert }) => invert,
    },
    smooth: {
      label: 'smooth',
      run: ({ update, sampling }) => update({ sampling: sampling === 'smooth' ? 'nearest' : 'smooth' }),
      pressed: ({ sampling }) => sampling === 'smooth',
    },
    fit: { label: 'fit', run: ({ fit }) => fit() },
    reset: { label: 'reset', run: ({ reset }) => reset() },
    undo: { label: 'undo', run: ({ undo }) => undo(), enabled: ({ history }) => history.past.length > 0 },
    redo: { label: 'redo', run: ({ redo }) => redo(), enabled: ({ history }) => history.future.length > 0 },
  }) satisfies Record<string, Command>;

export type CommandName = keyof ReturnType<typeof allCommands>;

export const commands: Record<CommandName, Command> = /* @__PURE__ */ allCommands();
