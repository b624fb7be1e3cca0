<svelte:options runes />

<script>
  import { onMount } from 'svelte';
  import { partsOf } from '../content';
  import { stageAttributes, stageTag } from '../scene';
  import { currentScene } from '../stage';
  import Content from './Content.svelte';

  let { app } = $props();

  const scene = currentScene();
  const parts = partsOf(scene.content);
  onMount(() => scene.noteShown());
</script>

{#if scene.wrapsApp}
  <Content {parts} {app} />
{:else}
  <svelte:element this={stageTag} {...stageAttributes}><Content {parts} /></svelte:element>
{/if}
