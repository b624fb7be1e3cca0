import { askedPoints, hangUp, plan, rejoin, reportCrash } from '../../page/index';
import { loadComponents } from './content';
import { harness, noteProgress, type Delay } from './harness';
import { Scene, type Plan } from './scene';

/** The app's root in a page with a mount. It renders nothing until it is shown. */
export interface Root {
  show(scene: Scene): unknown;
  clear(): unknown;
}

/** State outside the root, which the next test in a reused page must find as the first did. */
export interface Resettable {
  /** Called once the page has loaded. */
  settle?(): void;
  /** Called once the root is cleared. Says why the page cannot be used again, if it cannot. */
  reset?(): string | undefined;
  /** Called when the address is that of the next mount. */
  restart?(): void;
}

const firstPlan = plan() as Plan | 'reuse' | undefined;

/** Whether the test mounts anything. If not, the shims only watch. */
export const isStaged = firstPlan != null;

/** Whether the page loads with no mount, so that one test after another can show its own. */
export const isReused = firstPlan === 'reuse';

const loadedAt = location.href;
const resettables: Resettable[] = [];
let scene = typeof firstPlan === 'object' && isStaged ? new Scene(firstPlan, loadedAt) : undefined;
let root: Root | undefined;
let expectsRoot = isStaged;
let isRootTaken = false;
let hasRendered = false;
let knowsRouter = false;
let hasLeft = false;

export const currentScene = () => scene;
export const hasKnownRouter = () => knowsRouter;

export function noteKnownRouter(): void {
  knowsRouter = true;
}

/** Has `RenderAsync` wait until the app has rendered. */
export function expectRoot(): void {
  expectsRoot = true;
}

export function addResettable(resettable: Resettable): void {
  resettables.push(resettable);
}

/** True for the first root alone. Later ones are dialogs and the like. */
export function takeRoot(): boolean {
  const isFirst = !isRootTaken;
  isRootTaken = true;
  return isFirst;
}

export function noteRendered(): void {
  hasRendered = true;
  noteProgress();
}

export function setRoot(appRoot: Root): void {
  root = appRoot;
  if (scene) {
    void showScene(scene);
  } else {
    noteRendered();
  }
}

async function showScene(shown: Scene): Promise<void> {
  try {
    await loadComponents(shown.content);
    await root?.show(shown);
  } catch (error) {
    reportCrash(error, 'a mount');
  }

  noteRendered();
}

function whyNotReady(isHeld: boolean): Delay | undefined {
  // The app may be waiting for the call that the test holds, which is then the state that the test wants to see.
  if (isHeld && (hasRendered || !root)) {
    return undefined;
  }

  if (expectsRoot && !hasRendered) {
    const reason = 'The app has not rendered. Check that its own code calls createRoot or hydrateRoot (React), createApp (Vue) '
      + 'or mount (Svelte) on this page, and that nothing before that call is still waiting.';
    return { reason };
  }

  return scene?.isAwaited ? scene.delay() : undefined;
}

/** This, `show`, `clear` and `leave` are the commands of keptPage.js. */
function settle(): string | null {
  resettables.forEach((each) => each.settle?.());
  return isReused ? JSON.stringify({ asked: askedPoints(), hasRouter: true }) : null;
}

async function show(url: string | null): Promise<null> {
  if (hasLeft) {
    hasLeft = false;
    rejoin();
  }

  // The first mount has the page as it was loaded, perhaps with a redirect that a router has made.
  const isFirst = scene === undefined;
  if (!isFirst) {
    history.replaceState(null, '', url);
  }

  scene = new Scene(plan() as Plan, isFirst ? loadedAt : location.href);
  hasRendered = false;
  if (!isFirst) {
    restartRouter();
  }

  if (root) {
    await showScene(scene);
  }

  return null;
}

function restartRouter(): void {
  resettables.forEach((each) => each.restart?.());
  if (!knowsRouter) {
    dispatchEvent(new PopStateEvent('popstate'));
  }
}

async function clear(): Promise<string | null> {
  await root?.clear();
  const obstacles = resettables.map((each) => each.reset?.());
  return obstacles.find((each) => each !== undefined) ?? null;
}

function leave(): null {
  hasLeft = true;
  hangUp();
  return null;
}

harness.whyNotReady = whyNotReady;
harness.keep?.((command, url) => ({ settle, show, clear, leave })[command](url));
