<svelte:options runes />

<script>
  import { theApp } from '../content';
  import { splitProps } from './props';
  import WithSnippets from './WithSnippets.svelte';

  let { parts, app } = $props();
</script>

{#each parts as part}
  {#if part === theApp}
    <app.component {...app.props} />
  {:else if typeof part === 'string'}
    {part}
  {:else}
    <WithSnippets Component={part.component} {...splitProps(part.props)} {app} />
  {/if}
{/each}
