import { gzipSync } from 'node:zlib';
import { write } from '@roentgen/core';
import { openImage, openStudies } from '@roentgen/image';
import { describe, expect, it, vi } from 'vitest';
import { greyImage, loop, valuesIn } from './files.ts';
import { sendRange, serve } from './server.ts';

const file = loop(10);
const changed = { code: 'file-changed' };

describe('a server with ranges', () => {
  it('sends the header and one frame of a 2 GB file', async () => {
    const frameBytes = 1024 ** 2;
    const pixelData = Buffer.from('e07f10004f42000000000080', 'hex');
    const head = Buffer.concat([write(greyImage(1024, { NumberOfFrames: 2048 })), pixelData]);
    const byteAt = (at: number) => (at < head.length ? head[at] : Math.floor((at - head.length) / frameBytes) % 251);
    const huge = {
      length: head.length + 2 ** 31,
      subarray: (start: number, end: number) => new Uint8Array(end - start).map((_, i) => byteAt(start + i)),
    };
    let sent = 0;
    const server = await serve((request, response) => {
      sent += sendRange(request, response, huge);
    });
    const image = await openImage(server.url);
    expect(valuesIn(await image.frame(900))).toEqual([900 % 251]);
    expect([server.requests.length, sent]).toEqual([2, 65_536 + frameBytes]);
    expect(valuesIn(await image.frame(2047))).toEqual([2047 % 251]);
  });

  it('reads a small file in one request', async () => {
    const small = loop(2, 16);
    const server = await serve((request, response) => sendRange(request, response, small));
    expect(valuesIn(await (await openImage(new URL(server.url))).frame(1))).toEqual([2]);
    expect(server.requests).toHaveLength(1);
  });

  it('asks again for the rest of a range that was sent short', async () => {
    const server = await serve((request, response) => sendRange(request, response, file, undefined, 20_000));
    expect(valuesIn(await (await openImage(server.url)).frame(7))).toEqual([8]);
  });

  it('takes the whole file in answer to a later range', async () => {
    const server = await serve((request, response, count) =>
      count ? response.end(file) : sendRange(request, response, file),
    );
    expect(valuesIn(await (await openImage(server.url)).frame(7))).toEqual([8]);
  });

  it('refuses other bytes than those it asked for', async () => {
    const server = await serve((request, response) => {
      request.headers.range = 'bytes=0-65535';
      sendRange(request, response, file);
    });
    await expect((await openImage(server.url)).frame(7)).rejects.toMatchObject({ code: 'invalid-response' });
  });

  it('downloads a file that is stored gzipped, whose ranges are of no use', async () => {
    const packed = gzipSync(file, { level: 0 });
    const server = await serve((request, response) =>
      sendRange(request, response, packed, { 'content-encoding': 'gzip' }),
    );
    expect(valuesIn(await (await openImage(server.url)).frame(7))).toEqual([8]);
  });

  it.each([
    ['its ETag', (version: number) => ({ etag: `"${version}"` })],
    ['its date', (version: number) => ({ 'last-modified': new Date(2020, version).toUTCString() })],
    ['its header alone', () => ({})],
  ])('notices a new version by %s', async (_, headersOf) => {
    const versions = [file, loop(10, 256, 101)];
    let version = 0;
    const server = await serve((request, response) =>
      sendRange(request, response, versions[version], headersOf(version)),
    );
    const image = await openImage(server.url);
    expect(valuesIn(await image.frame(3))).toEqual([4]);
    version = 1;
    await expect(image.frame(7)).rejects.toMatchObject(changed);
  });

  it('notices a file that has shrunk', async () => {
    const server = await serve((request, response, count) => sendRange(request, response, count ? loop(1) : file));
    await expect((await openImage(server.url)).frame(7)).rejects.toMatchObject(changed);
  });

  it('lists a missing file as skipped, and opens the others', async () => {
    const server = await serve((request, response) =>
      request.url === '/a' ? sendRange(request, response, file) : response.writeHead(404).end(),
    );
    const { studies, skipped } = await openStudies([`${server.url}/a`, `${server.url}/b?token=secret`]);
    expect(valuesIn(await studies[0].series[0].frame(9))).toEqual([10]);
    expect(skipped).toMatchObject([{ code: 'not-found' }]);
    expect(JSON.stringify(skipped)).not.toContain('secret');
  });
});

describe('a server with no ranges', () => {
  it('shows the first frame before the download ends', async () => {
    let finish = () => {};
    const server = await serve((_, response) => {
      response.write(file.subarray(0, 200_000));
      finish = () => response.end(file.subarray(200_000));
    });
    const image = await openImage(server.url);
    expect(valuesIn(await image.frame(0))).toEqual([1]);
    finish();
    expect(valuesIn(await image.frame(9))).toEqual([10]);
    expect(server.requests).toHaveLength(1);
  });

  const cutOnce = (second: Uint8Array) =>
    serve((_, response, count) =>
      count ? response.end(second) : response.write(file.subarray(0, 200_000), () => response.destroy()),
    );

  it('starts again after a cut', async () => {
    expect(valuesIn(await (await openImage((await cutOnce(file)).url)).frame(9))).toEqual([10]);
  });

  it('never joins two versions', async () => {
    const server = await cutOnce(loop(10, 256, 101));
    await expect(openImage(server.url).then((image) => image.frame(9))).rejects.toMatchObject(changed);
  });

  it('stops the download when the signal that opened it aborts', async () => {
    const server = await serve((_, response) => response.write(file.subarray(0, 200_000)));
    const controller = new AbortController();
    await openImage(server.url, { signal: controller.signal });
    controller.abort();
    await vi.waitUntil(() => server.requests[0].socket.destroyed, 20_000);
    expect(server.requests).toHaveLength(1);
  });

  it('reads a file that is labelled as a web page', async () => {
    const server = await serve((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(file));
    expect(valuesIn(await (await openImage(server.url)).frame(2))).toEqual([3]);
  });
});

it('reads blob and data URLs', async () => {
  const url = URL.createObjectURL(new Blob([file]));
  expect(valuesIn(await (await openImage(url)).frame(7))).toEqual([8]);
  URL.revokeObjectURL(url);
  const data = `data:application/dicom;base64,${Buffer.from(file).toString('base64')}`;
  expect(valuesIn(await (await openImage(data)).frame(7))).toEqual([8]);
});
