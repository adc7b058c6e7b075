import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram } from './needs.ts';

export interface Orthanc {
  /** The root of its DICOMweb services. */
  url: string;
  stop(): Promise<void>;
}

const PLUGIN_FOLDERS = ['/usr/share/orthanc/plugins', '/usr/local/share/orthanc/plugins'];

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts an empty archive that answers this machine alone. `settings` are added to its configuration. */
export async function startOrthanc(settings: Record<string, unknown> = {}): Promise<Orthanc> {
  const plugin = PLUGIN_FOLDERS.map((folder) => join(folder, 'libOrthancDicomWeb.so')).find(existsSync);
  if (!plugin) throw new Error('Orthanc has no DICOMweb plug-in: apt-get install orthanc-dicomweb');
  const folder = mkdtempSync(join(tmpdir(), 'orthanc-'));
  const port = await freePort();
  const configuration = {
    StorageDirectory: folder,
    IndexDirectory: folder,
    SyncStorageArea: false,
    HttpPort: port,
    DicomServerEnabled: false,
    RemoteAccessAllowed: false,
    Plugins: [plugin],
    DicomWeb: { Enable: true },
    ...settings,
  };
  writeFileSync(join(folder, 'orthanc.json'), JSON.stringify(configuration));

  const child = spawn(findProgram('Orthanc') ?? 'Orthanc', [join(folder, 'orthanc.json')], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const closed = once(child, 'close');
  let log = '';
  child.stderr.on('data', (text) => {
    log = `${log}${text}`.slice(-4000);
  });
  async function stop(): Promise<void> {
    child.kill('SIGKILL');
    await closed;
    rmSync(folder, { recursive: true, force: true });
  }

  for (let tries = 0; !log.includes('Orthanc has started'); tries++) {
    if (child.exitCode !== null || tries > 1200) {
      await stop();
      throw new Error(`Orthanc did not start:\n${log}`);
    }
    await sleep(100);
  }
  return { url: `http://127.0.0.1:${port}/dicom-web`, stop };
}
