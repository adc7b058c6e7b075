// The page that the viewport's browser tests drive. What they use is put on `window`.
import * as image from '@roentgen/image';
import * as roentgen from '@roentgen/react';
import * as rendering from '@roentgen/render';
import { frameLayers } from '@roentgen/render/internal';
import { createElement, Fragment, Profiler, StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';

const host = document.getElementById('host');
let root;

function render(element) {
  root ??= createRoot(host);
  flushSync(() => root.render(createElement(StrictMode, null, element)));
}

const painted = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

async function settled() {
  do await painted();
  while (host.querySelector('[data-state=loading]'));
}

const lib = { ...image, ...rendering, frameLayers, ...roentgen };
const store = roentgen.createViewportStore();

Object.assign(window, {
  lib,
  store,
  host,
  h: createElement,
  Fragment,
  Profiler,
  hydrateRoot,
  useState,
  render,
  settled,
  async show(props, css = 'width: 512px; height: 512px') {
    host.style.cssText = css;
    render(createElement(roentgen.DicomViewport, { store, ...props }));
    await settled();
  },
  /** Renders a function as a component, so that it can have state. */
  async showApp(App, css = 'width: 512px; height: 512px') {
    host.style.cssText = css;
    render(createElement(App));
    await settled();
  },
  /** Props for a parent that keeps what it is told in `inbox`, and takes it on when the test calls `answer`. */
  useLateParent(name, initial) {
    const [value, setValue] = useState(initial);
    window.inbox ??= [];
    window.answer = (count = inbox.length) => {
      for (const [next] of inbox.splice(0, count)) flushSync(() => setValue(next));
    };
    return { [name]: value, [`on${name[0].toUpperCase()}${name.slice(1)}Change`]: (...parts) => inbox.push(parts) };
  },
  stackOf: (...frames) => ({ frameCount: frames.length, frame: async (index) => frames[index] }),
  slices: (...numbers) => numbers.map((number) => `/testdata/head-ct/${String(number).padStart(3, '0')}.dcm`),
  /** The canvas's RGBA at a point in CSS pixels, read from a copy: reading a canvas often makes Chromium warn. */
  colorAt(x, y, canvas = host.querySelector('canvas')) {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    const ratio = canvas.width / canvas.clientWidth;
    context.drawImage(canvas, -Math.floor(x * ratio), -Math.floor(y * ratio));
    return [...context.getImageData(0, 0, 1, 1).data];
  },
  onScreen(x, y) {
    const { frame, size, view } = store.getState().shown;
    return rendering.viewTransform(frame, size, view).toScreen({ x, y });
  },
});
