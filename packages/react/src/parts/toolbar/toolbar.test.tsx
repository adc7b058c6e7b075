// @vitest-environment jsdom
import { fireEvent, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import { CineControls, createViewportStore, LabelsProvider, Toolbar, ToolbarButton } from '../../index.ts';
import { stackOf } from '../../testing/stacks.ts';
import { renderStrictly, strictTests, withViewport } from '../testing/setup.tsx';

strictTests();
const button = (name) => screen.getByRole('button', { name });

describe('Toolbar', () => {
  it('drives its viewport, and shows its state', async () => {
    const store = await withViewport((store) => <Toolbar store={store} />, { file: stackOf(3) });
    for (const name of ['Length', 'Turn right', 'Invert']) fireEvent.click(button(name));
    await userEvent.selectOptions(screen.getByLabelText('Colour map'), 'PET 20 Step');
    expect(store.getState().colorMap).toBe('pet20Step');
    await userEvent.selectOptions(screen.getByLabelText('Colour map'), 'Hot');
    expect(store.getState()).toMatchObject({ tool: 'length', view: { rotation: 90 }, invert: true, colorMap: 'hot' });
    expect(screen.getAllByRole('button', { pressed: true }).map(({ title }) => title)).toEqual(['Length', 'Invert']);
    fireEvent.click(button('Reset'));
    expect(store.getState()).toMatchObject({ view: { rotation: 0 }, invert: false, colorMap: 'gray' });
  });

  it('names the preset that was picked, even where the file has the same window', async () => {
    const store = await withViewport((store) => <Toolbar store={store} />, { file: stackOf(1) });
    const menu = screen.getByLabelText('Window preset');
    expect(menu.selectedOptions[0].text).toBe('File 1');
    await userEvent.selectOptions(menu, 'Soft tissue');
    expect([menu.selectedOptions[0].text, store.getState().windowLevel]).toEqual([
      'Soft tissue',
      { center: 40, width: 400 },
    ]);
    fireEvent.keyDown(screen.getByRole('application'), { key: 'ArrowRight', shiftKey: true });
    expect(menu.selectedOptions[0].text).toBe('Custom');
  });

  it('reports to a controlled viewport and does not overrule it', async () => {
    const onInvertChange = vi.fn();
    await withViewport((store) => <Toolbar store={store} />, { file: stackOf(1), invert: false, onInvertChange });
    fireEvent.click(button('Invert'));
    expect([onInvertChange.mock.calls, button('Invert').ariaPressed]).toEqual([[[true]], 'false']);
  });

  it('is one tab stop, with arrows that reach its children and go round', async () => {
    const store = createViewportStore();
    renderStrictly(
      <LabelsProvider labels={{ panTool: 'Verschieben' }}>
        <Toolbar store={store} items={['pan', '|', 'invert']}>
          <ToolbarButton label="Mine" />
        </Toolbar>
      </LabelsProvider>,
    );
    await userEvent.tab();
    expect(document.activeElement).toBe(button('Verschieben'));
    await userEvent.keyboard('{ArrowLeft}');
    expect(document.activeElement).toBe(button('Mine'));
    await userEvent.keyboard('{ArrowLeft}{Enter}');
    expect(screen.getAllByRole('button').map(({ tabIndex }) => tabIndex)).toEqual([-1, 0, -1]);
    // With no image, Invert is disabled.
    expect(store.getState().invert).toBe(false);
  });
});

describe('CineControls', () => {
  it('seeks, steps, plays and sets the rate', async () => {
    const file = stackOf(5, () => ({ duration: 40 }));
    const store = await withViewport((store) => <CineControls store={store} />, { file });
    fireEvent.change(screen.getAllByRole('slider')[0], { target: { value: '4' } });
    fireEvent.click(button('Previous frame'));
    expect(store.getState().frame).toBe(2);
    const rate = screen.getByLabelText('Frames a second');
    expect(rate.placeholder).toBe('25');
    await userEvent.type(rate, '0.5');
    expect(store.getState().frameRate).toBe(0.5);
    await userEvent.clear(rate);
    expect(store.getState().frameRate).toBe(null);
    fireEvent.click(button('Play'));
    await waitFor(() => expect(store.getState().frame).not.toBe(2));
    fireEvent.click(button('Pause'));
    expect(store.getState().playing).toBe(false);
  });

  it('does not play a single frame', async () => {
    const store = await withViewport((store) => <CineControls store={store} />, { file: stackOf(1) });
    fireEvent.click(button('Play'));
    expect([store.getState().playing, button('Play').ariaDisabled]).toEqual([false, 'true']);
  });
});
