// Makes the tools that the SafeTest.JavaScript package carries: node bundle.mjs [folder]
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import { build } from 'esbuild';

const root = import.meta.dirname;
const sources = path.join(root, 'src');
const tools = path.resolve(process.argv[2] ?? path.join(root, 'dist'));
const browserFolders = ['page', 'mounts/browser'];

// TypeScript is CommonJS, and looks for its lib.d.ts files beside __filename.
const commonJsNames = `
import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
const __filename = import.meta.filename;
const __dirname = import.meta.dirname;
`;

fs.rmSync(tools, { recursive: true, force: true });
await compileBrowserCode();
copyTypeScriptLibraries();
writeLicences(await bundleCli());

/** Returns the files that went into the bundle. */
async function bundleCli() {
  const result = await build({
    absWorkingDir: root,
    entryPoints: ['src/cli.ts'],
    outdir: tools,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    minifyWhitespace: true,
    banner: { js: commonJsNames },
    external: ['vite'],
    metafile: true,
    logLevel: 'warning',
  });
  return Object.keys(result.metafile.inputs);
}

/** The app's Vite bundles this code, so that it can import the app's own framework. */
async function compileBrowserCode() {
  const files = browserFolders.flatMap(filesIn).filter((file) => !/\.(test|d)\.ts$/.test(file));
  await build({
    entryPoints: files,
    outbase: sources,
    outdir: path.join(tools, 'browser'),
    loader: { '.svelte': 'copy', '.vue': 'copy' },
    format: 'esm',
    target: 'es2022',
    logLevel: 'warning',
  });
}

function filesIn(folder) {
  const start = path.join(sources, folder);
  const entries = fs.existsSync(start) ? fs.readdirSync(start, { recursive: true, withFileTypes: true }) : [];
  return entries.filter((entry) => entry.isFile()).map((entry) => path.join(entry.parentPath, entry.name));
}

function copyTypeScriptLibraries() {
  const folder = path.join(root, 'node_modules/typescript/lib');
  fs.mkdirSync(tools, { recursive: true });
  for (const name of fs.readdirSync(folder).filter((each) => /^lib\..*d\.ts$/.test(each))) {
    fs.copyFileSync(path.join(folder, name), path.join(tools, name));
  }
}

function writeLicences(bundledFiles) {
  const packages = bundledFiles.map((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0]).filter(Boolean);
  const notices = [...new Set(packages)].sort().map((folder) => noticeOf(path.join(root, folder)));
  fs.writeFileSync(path.join(tools, 'THIRD-PARTY-NOTICES.txt'), notices.join(`\n\n${'='.repeat(80)}\n\n`));
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice|ThirdPartyNotice)/i.test(file));
  const texts = files.map((file) => fs.readFileSync(path.join(folder, file), 'utf8'));
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
