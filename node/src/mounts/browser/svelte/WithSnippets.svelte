<!-- A snippet can be made only in markup, so this makes one and leaves the rest to another of its kind. -->
<svelte:options runes />

<script>
  import Content from './Content.svelte';
  import WithSnippets from './WithSnippets.svelte';

  let { Component, values, snippets, app } = $props();
</script>

{#snippet first()}
  <Content parts={snippets[0][1]} {app} />
{/snippet}

{#if snippets.length > 0}
  <WithSnippets {Component} values={{ ...values, [snippets[0][0]]: first }} snippets={snippets.slice(1)} {app} />
{:else if values.children}
  <!-- In this form, the children also reach a <slot>. -->
  <Component {...values}>{@render values.children()}</Component>
{:else}
  <Component {...values} />
{/if}
