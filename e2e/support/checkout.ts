import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';

const FOLDERS = ['public', 'scripts', 'src', 'workers'];
/** The record of what has been built, and the fonts, which Vite serves from no other checkout. */
const OWN_MODULES = ['.cache', '@fontsource-variable'];

/** A copy of this checkout, whose files a test may edit. */
export class Checkout {
  private readonly root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'bestcorner-dev-')));
  private stopServer = async () => {};

  constructor() {
    const topFiles = fs.readdirSync('.').filter((name) => /\.(html|json|ts)$/.test(name));
    const modules = OWN_MODULES.map((name) => join('node_modules', name));
    for (const path of [...topFiles, ...FOLDERS, ...modules])
      fs.cpSync(path, join(this.root, path), { recursive: true });
    for (const name of fs.readdirSync('node_modules')) {
      if (name.startsWith('.') || OWN_MODULES.includes(name)) continue;
      const link = join(this.root, 'node_modules', name);
      fs.symlinkSync(resolve('node_modules', name), link, 'junction');
    }
  }

  /** Runs the script of `npm run dev`, and gives the address that it prints. */
  async serve(port: string): Promise<string> {
    const server = spawn(process.execPath, ['scripts/dev.mjs', '--port', port], {
      cwd: this.root,
      stdio: 'pipe',
    });
    const exited = once(server, 'exit');
    this.stopServer = async () => void (server.kill(), await exited);
    let complaints = '';
    server.stderr.on('data', (text) => (complaints += text));
    for await (const line of createInterface(server.stdout)) {
      const address = /http:\S+/.exec(stripVTControlCharacters(line));
      if (address) return address[0];
    }
    throw new Error(`The server did not start.\n${complaints}`);
  }

  edit(path: string, change: (text: string) => string): void {
    const file = join(this.root, path);
    fs.writeFileSync(file, change(fs.readFileSync(file, 'utf8')));
  }

  /** Changes these words in every component that has them. */
  reword(from: string, to: string): void {
    for (const name of fs.readdirSync('src/app', { recursive: true, encoding: 'utf8' })) {
      const path = join('src/app', name);
      if (path.endsWith('.tsx') && fs.readFileSync(path, 'utf8').includes(from))
        this.edit(path, (text) => text.replaceAll(from, to));
    }
  }

  async remove(): Promise<void> {
    await this.stopServer();
    fs.rmSync(this.root, { recursive: true });
  }
}
