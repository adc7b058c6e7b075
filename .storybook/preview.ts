import type { Preview } from '@storybook/react-vite';
import { themes } from 'storybook/theming';

const preview: Preview = {
  tags: ['autodocs'],
  parameters: {
    docs: { theme: themes.dark },
    backgrounds: { options: { dark: { name: 'Dark', value: '#0e1013' }, light: { name: 'Light', value: '#fff' } } },
    // Stores and stacks are not plain data, and no control could edit them.
    controls: { exclude: ['store', 'stores', 'studies', 'dataset', 'client', 'volume', 'stacks'] },
    options: { storySort: { order: ['DicomViewer', 'DicomViewport', 'Layers', 'Parts'] } },
  },
  initialGlobals: { backgrounds: { value: 'dark' } },
};

export default preview;
