// Stands in for react-dom/client.
import { createElement, useLayoutEffect, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import * as client from 'react-dom/client';
import { reportCrash } from '../../../page/index';
import type { Scene } from '../scene';
import { expectRoot, hasKnownRouter, isStaged, noteRendered, setRoot, takeRoot } from '../stage';
import { Stage } from './content';
import { replacePage } from './unknownRouter';

expectRoot();

export function createRoot(container: client.Container, options?: client.RootOptions): client.Root {
  const root = client.createRoot(container, reportingErrors(options));
  if (takeRoot()) {
    (isStaged ? stage : watch)(root);
  }

  return root;
}

export function hydrateRoot(container: Element | Document, app: ReactNode, options?: client.HydrationOptions): client.Root {
  if (!takeRoot()) {
    return client.hydrateRoot(container, app, reportingErrors(options));
  }

  if (isStaged) {
    // The server's HTML is that of the app's page, which a mount does not match.
    const root = stage(client.createRoot(container, reportingErrors(options)));
    root.render(app);
    return root;
  }

  return watch(client.hydrateRoot(container, createElement(Watched, null, app), reportingErrors(options)));
}

export default { ...client, createRoot, hydrateRoot };

/** React throws an error that no boundary has caught at the window, unless the app has a handler for it. */
function reportingErrors<Options extends client.RootOptions>(options?: Options): Options | undefined {
  const handler = options?.onUncaughtError;
  if (!handler) {
    return options;
  }

  const onUncaughtError: typeof handler = (error, info) => {
    reportCrash(error, 'a React component');
    handler(error, info);
  };
  return { ...options, onUncaughtError };
}

function Watched({ children }: { children?: ReactNode }): ReactNode {
  useLayoutEffect(noteRendered, []);
  return children;
}

function watch(root: client.Root): client.Root {
  const render = root.render.bind(root);
  root.render = (app) => render(createElement(Watched, null, app));
  return root;
}

function stage(root: client.Root): client.Root {
  const render = root.render.bind(root);
  let latest: { app: ReactNode } | undefined;
  let shown: Scene | undefined;

  const update = () => render(shown ? staged(shown, latest?.app) : null);
  const change = (scene?: Scene) => {
    shown = scene;
    flushSync(update);
  };

  root.render = (app) => {
    const isFirst = latest === undefined;
    latest = { app };
    if (isFirst) {
      setRoot({ show: change, clear: change });
    } else {
      update();
    }
  };
  return root;
}

function staged(scene: Scene, app: ReactNode): ReactNode {
  if (scene.wrapsApp) {
    return createElement(Stage, { scene, app });
  }

  return hasKnownRouter() || !scene.startsAtMount ? app : replacePage(app, createElement(Stage, { scene, key: 'mount' }));
}
