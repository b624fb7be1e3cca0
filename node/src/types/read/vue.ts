import ts from 'typescript';
import { looseMember, readProps, type Member } from './members';
import type { Project } from './project';
import { callsOf, descendants } from './syntax';
import { optionsName } from './vueOptions';

/** The props, models, emits and named slots of a .vue file. */
export function readVueFileProps(project: Project, code: ts.SourceFile, text: string): Member[] {
  const members = [
    ...typedProps(project, code),
    ...callsOf(code, 'defineModel').flatMap((call) => model(project, call)),
    ...typedEmits(project, code),
    ...optionProps(project, code),
    ...slots(project, code, text),
  ];
  return members.filter((member, index) => members.findIndex((other) => other.key === member.key) === index);
}

/** The props and emits of what `defineComponent` returns, or undefined for any other value. */
export function readVueProps(project: Project, component: ts.Type): Member[] | undefined {
  const props = component.getConstructSignatures()[0]?.getReturnType().getProperty('$props');
  return props && readProps(project, project.checker.getTypeOfSymbol(props)).filter((prop) => prop.origin !== 'platform');
}

function optionProps(project: Project, code: ts.SourceFile): Member[] {
  const options = descendants(code, ts.isVariableDeclaration).find(({ name }) => ts.isIdentifier(name) && name.text === optionsName);
  return (options && readVueProps(project, project.checker.getTypeAtLocation(options.name))) ?? [];
}

function typedProps(project: Project, code: ts.SourceFile): Member[] {
  const type = typeArgumentOf(project, code, 'defineProps');
  const defaults = callsOf(code, 'withDefaults')[0]?.arguments[1];
  const hasDefault = (key: string) => defaults !== undefined && project.checker.getTypeAtLocation(defaults).getProperty(key) !== undefined;
  return (type ? readProps(project, type) : []).map((prop) => ({ ...prop, isOptional: prop.isOptional || hasDefault(prop.key) }));
}

function model(project: Project, call: ts.CallExpression): Member[] {
  const name = call.arguments.find(ts.isStringLiteralLike)?.text ?? 'modelValue';
  const required = call.arguments.find(ts.isObjectLiteralExpression)?.properties.find((option) => option.name?.getText() === 'required');
  const isRequired = required && ts.isPropertyAssignment(required) && required.initializer.kind === ts.SyntaxKind.TrueKeyword;
  const value = project.checker.getTypeAtLocation(call).getProperty('value');
  const type = value ? project.checker.getTypeOfSymbol(value) : project.checker.getAnyType();

  // A model that is not required starts as undefined, but its updates have a value.
  const declared = call.typeArguments?.[0];
  const updated = declared ? project.checker.getTypeFromTypeNode(declared) : project.checker.getNonNullableType(type);
  return [
    { ...looseMember(name), types: [type], isOptional: !isRequired },
    { ...looseMember(listenerOf(`update:${name}`)), emit: { value: updated } },
  ];
}

/** Emits are typed as `{ save: [id: number] }` or as `{ (event: 'save', id: number): void }`. */
function typedEmits(project: Project, code: ts.SourceFile): Member[] {
  const type = typeArgumentOf(project, code, 'defineEmits');
  if (type === undefined) {
    return [];
  }

  const named = readProps(project, type).flatMap(({ key, types, summary }) =>
    types.map((tuple): Member => ({ ...looseMember(listenerOf(key)), summary, emit: { tuple } })),
  );
  const called = type.getCallSignatures().flatMap((signature) => {
    const event = signature.getTypeParameterAtPosition(0);
    const events = (event.isUnion() ? event.types : [event]).filter((each) => each.isStringLiteral());
    return events.map((each): Member => ({ ...looseMember(listenerOf(each.value)), emit: { signature } }));
  });
  return [...named, ...called];
}

function slots(project: Project, code: ts.SourceFile, text: string): Member[] {
  const type = typeArgumentOf(project, code, 'defineSlots');
  const declared = type ? readProps(project, type) : [];
  const outlets = text.replace(/<!--.*?-->/gs, '').matchAll(/<slot(?=\s)(?:"[^"]*"|'[^']*'|[^"'>])*?\sname=(["'])(.*?)\1/gs);
  const inTemplate = [...outlets].map((outlet) => looseMember(outlet[2] ?? ''));
  return [...declared, ...inTemplate]
    .filter(({ key }) => key !== 'default')
    .map(({ key, summary }) => ({ ...looseMember(`slot:${key}`), summary, slot: key }));
}

function typeArgumentOf(project: Project, code: ts.SourceFile, macro: string): ts.Type | undefined {
  const node = callsOf(code, macro)[0]?.typeArguments?.[0];
  return node && project.checker.getTypeFromTypeNode(node);
}

/** The prop in which Vue looks for an emit's listener. */
function listenerOf(event: string): string {
  const camel = event.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  return `on${camel.charAt(0).toUpperCase()}${camel.slice(1)}`;
}
