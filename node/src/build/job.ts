/** What one run works on. The folders are absolute. */
export interface Job {
  /** The folder that has the front end's package.json. */
  root: string;
  /** The only folder that the run writes to. */
  out: string;
  /** The folder of the bundled tools. */
  tools: string;
  /** Vite's mode, which chooses the .env files. */
  mode: string;
}

/** The names of what a run leaves in `out`. */
export const outputs = { csharp: 'Js.g.cs', dist: 'dist', settings: 'front-end.json' };
