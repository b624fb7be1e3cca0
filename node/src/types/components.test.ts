import { beforeAll, expect, test } from 'vitest';
import { Generated } from './generated';

let js: Generated;

beforeAll(async () => {
  js = await Generated.from({
    'src/react/Header.tsx': `
      import { Component, createContext, forwardRef, memo, type ComponentProps, type FC, type MouseEvent, type ReactNode } from 'react';
      interface HeaderProps {
        title: string; size?: 'sm' | 'lg'; icon?: ReactNode; children?: ReactNode; row?: (index: number) => ReactNode;
        onLogout(reason: string): void; onPick?: (id: number, event: MouseEvent) => unknown; onSave?: () => Promise<void>;
      }
      export function Header(props: HeaderProps) { return <b />; }
      export default Header;
      export const Remembered = memo(Header);
      export const Button = forwardRef<HTMLButtonElement, ComponentProps<'button'> & { label: string }>(() => <button />);
      export const Nothing: FC<{ count: number }> = () => null;
      export class Clock extends Component<{ zone: string; face: string }> {
        static defaultProps = { face: 'round' };
        render() { return null; }
      }
      export const Either = Nothing as React.ComponentType<{ count: number }>;
      export const Theme = createContext('dark');
      export const Limits = { most: 1 };
      export function Sum() { return 1; }
      export function renderRow() { return <b />; }`,
    'src/react/index.ts': "export * from './Header'; export { Header as Top } from './Header';",
    'src/react/Plain.jsx': `
      import { memo } from 'react';
      export default memo(({ user, size = 1, items = [], ...rest }) => <b />);
      export function Old(props) { const { note } = props; return <b>{props.title}</b>; }
      /** @param {{ text: string }} props */
      export function Documented({ text }) { return <b />; }`,
    'src/vue/Card.vue': `
      <template><slot name="title" /><!-- <slot name="gone" /> --><slot :wide="a > 1" name='foot' /><slot /></template>
      <script lang="ts">export interface CardInfo { id: number }</script>
      <script setup lang="ts">
      withDefaults(defineProps<{ title: string; count: number }>(), { count: 1 });
      defineEmits<{ logout: [reason: string]; 'row-click': [] }>();
      defineSlots<{ default(): unknown; side(): unknown }>();
      const text = defineModel<string>();
      const page = defineModel('page', { type: Number, required: true });
      /** @overridable */
      function total(price: number) { return price; }
      </script>`,
    'src/vue/Runtime.vue': `
      <script setup lang="ts">
      import type { PropType } from 'vue';
      import type { CardInfo } from './Card.vue';
      defineProps({ info: { type: Object as PropType<CardInfo>, required: true } });
      defineEmits<{ (event: 'open' | 'close', id: number): void }>();
      </script>`,
    'src/vue/Options.vue': "<script>export default { props: { note: String }, emits: ['go'] };</script>",
    'src/vue/Bare.vue': '<template><b /></template>',
    'src/vue/defined.ts': `
      import { defineComponent } from 'vue';
      export const Defined = defineComponent({ props: { size: { type: Number, required: true } } });`,
    'src/svelte/Tile.svelte': `
      <script module lang="ts">/** @overridable */ export const limit = 5</script>
      <script lang="ts">
      import type { Snippet } from 'svelte';
      interface Props { label: string; head?: Snippet<[number]>; children: Snippet; onlogout?: (reason: string) => void; online?: boolean }
      let { label }: Props = $props();
      </script>`,
    'src/svelte/Untyped.svelte': '<script>let { user, size = 2, children } = $props();</script>',
    'src/svelte/Noted.svelte': '<script>/** @type {{ text: string }} */\nlet { text } = $props();</script>',
    'src/svelte/Legacy.svelte': '<script lang="ts">export let name: string; export let size = 1; export const fixed = 2;</script>',
  });
});

const header = [
  'required string Title',
  'HeaderSize? Size',
  'JsContent? Icon',
  'Func<double, JsContent?>? Row',
  'required Action<string> OnLogout',
  'Action<double>? OnPick',
  'Func<Task>? OnSave',
];

test('finds each React component once, and nothing else', () => {
  const exported = js.components.filter(({ path }) => path.startsWith('src/react/')).map(({ id }) => id.replace('src/react/', ''));

  expect(exported.sort()).toEqual([
    ...['Button', 'Clock', 'Either', 'Header', 'Nothing', 'Remembered'].map((name) => `Header.tsx#${name}`),
    ...['Documented', 'Old', 'default'].map((name) => `Plain.jsx#${name}`),
  ]);
});

test.each([
  ['Header', header],
  ['Remembered', header],
  ['Nothing', ['required double Count']],
  ['Clock', ['required string Zone', 'string? Face']],
  ['Plain', ['dynamic? User', 'double? Size', 'dynamic? Items']],
  ['Old', ['dynamic? Title', 'dynamic? Note']],
  ['Documented', ['required string Text']],
  ['Runtime', ['Action<double>? OnOpen', 'Action<double>? OnClose', 'required CardInfo Info']],
  ['Options', ['string? Note', 'dynamic? OnGo']],
  ['Bare', []],
  ['Defined', ['required double Size']],
  ['Tile', ['required string Label', 'JsContent? Head', 'Action<string>? OnLogout', 'bool? Online']],
  ['Untyped', ['dynamic? User', 'double? Size']],
  ['Noted', ['required string Text']],
  ['Legacy', ['required string Name', 'double? Size']],
])('reads the props of %s', (component, props) => {
  expect(js.membersOf(component).sort()).toEqual(props.toSorted());
});

test('keeps only the usual attributes of an element', () => {
  const props = js.membersOf('Button');

  expect(props).toEqual(expect.arrayContaining(['required string Label', 'bool? Disabled', 'string? AriaLabel', 'Action? OnClick']));
  expect(props.length).toBeLessThan(30);
});

test("reads a Vue file's props, models, emits and slots, under the keys that Vue looks for", () => {
  expect(js.membersOf('Card')).toEqual([
    ...['required string Title', 'double? Count'],
    ...['string? ModelValue', 'Action<string>? OnUpdateModelValue', 'required double Page', 'Action<double>? OnUpdatePage'],
    ...['Action<string>? OnLogout', 'Action? OnRowClick'],
    ...['JsContent? Side', 'JsContent? TitleSlot', 'JsContent? Foot'],
  ]);
  for (const key of ['onUpdate:modelValue', 'onRowClick', 'slot:title']) {
    expect(js.csharp).toContain(`Set("${key}", `);
  }
});

test('types the marks in .vue and .svelte files', () => {
  expect(js.signatureOf('Card.Total')).toBe('double (double price)');
  expect(js.signatureOf('Tile.Limit')).toBe('double ()');
});
