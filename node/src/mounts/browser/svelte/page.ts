// What the build's addition to the root component uses.
import { currentScene } from '../stage';

export { default as Stage } from './Stage.svelte';

export function showsMount(): boolean {
  const scene = currentScene();
  return scene !== undefined && scene.startsAtMount && !scene.wrapsApp;
}
