import ts from 'typescript';
import { asGuess, looseMember, readProps, type Member } from './members';
import type { Project } from './project';
import { descendants, isJavaScript } from './syntax';

/** The props of a React component, or undefined for any other value. */
export function readReactProps(project: Project, symbol: ts.Symbol, declaration: ts.Declaration): Member[] | undefined {
  const type = project.checker.getTypeOfSymbol(symbol);
  if (ts.isClassLike(declaration)) {
    return classProps(project, type, declaration);
  }

  // A context can be rendered too, but only to provide a value.
  if (type.getProperty('Provider') && type.getProperty('Consumer')) {
    return undefined;
  }

  // In plain JavaScript, what memo and forwardRef return has lost the names of the props.
  const isUntyped = isJavaScript(declaration) || type.flags & ts.TypeFlags.Any;
  const inner = isUntyped ? wrappedFunction(project, declaration) : undefined;
  const signature = (inner ?? type).getCallSignatures().at(-1);
  return signature && rendersContent(signature) ? functionProps(project, signature) : undefined;
}

/** Whether a type is ReactNode or an element, or a union with one. */
export function isReactContent(type: ts.Type): boolean {
  const variants = type.isUnion() ? type.types : [type];
  return variants.some((variant) => {
    const symbol = variant.getSymbol();
    const isElement = symbol !== undefined && ['ReactElement', 'ReactPortal', 'Element'].includes(symbol.name);
    return isElement && variant.getProperty('props') !== undefined;
  });
}

function rendersContent(signature: ts.Signature): boolean {
  // The syntax is asked first, since that spares checking the body, and works without React's types.
  const declaration = signature.declaration;
  if (declaration && descendants(declaration, isJsx).length > 0) {
    return true;
  }

  const result = signature.getReturnType();
  const isInJsxFile = declaration !== undefined && /\.[jt]sx$/.test(declaration.getSourceFile().fileName);
  return isReactContent(result) || (isInJsxFile && (result.flags & (ts.TypeFlags.Null | ts.TypeFlags.Any)) !== 0);
}

function isJsx(node: ts.Node): node is ts.JsxElement | ts.JsxSelfClosingElement | ts.JsxFragment {
  return ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);
}

function wrappedFunction(project: Project, declaration: ts.Declaration): ts.Type | undefined {
  let value: ts.Expression | undefined;
  if (ts.isVariableDeclaration(declaration) && ts.getJSDocType(declaration) === undefined) {
    value = declaration.initializer;
  } else if (ts.isExportAssignment(declaration)) {
    value = declaration.expression;
  }

  while (value && ts.isCallExpression(value) && /\b(memo|forwardRef)$/.test(value.expression.getText())) {
    value = value.arguments[0];
  }

  return value && project.checker.getTypeAtLocation(value);
}

function functionProps(project: Project, signature: ts.Signature): Member[] {
  const parameter = signature.parameters[0];
  if (parameter === undefined) {
    return [];
  }

  const props = readProps(project, project.checker.getTypeOfSymbol(parameter));
  const declaration = parameter.valueDeclaration;
  if (declaration === undefined || !ts.isParameter(declaration)) {
    return props;
  }

  if (props.length === 0 && ts.isIdentifier(declaration.name)) {
    return usedProps(declaration.parent, declaration.name.text);
  }

  const isGuessed = isJavaScript(declaration) && ts.getJSDocType(declaration) === undefined;
  return isGuessed ? props.map(asGuess) : props;
}

function classProps(project: Project, type: ts.Type, declaration: ts.ClassLikeDeclaration): Member[] | undefined {
  const instance = type.getConstructSignatures()[0]?.getReturnType();
  const render = instance?.getProperty('render');
  const props = instance?.getProperty('props');
  const hasJsx = declaration.heritageClauses !== undefined && descendants(declaration, isJsx).length > 0;
  if (render === undefined || !(hasJsx || instance?.getProperty('setState'))) {
    return undefined;
  }

  const declared = props ? readProps(project, project.checker.getTypeOfSymbol(props)) : [];
  const defaults = type.getProperty('defaultProps');
  const hasDefault = (key: string) => defaults !== undefined && project.checker.getTypeOfSymbol(defaults).getProperty(key) !== undefined;
  return declared.length === 0
    ? usedProps(declaration, 'this.props')
    : declared.map((prop) => ({ ...prop, isOptional: prop.isOptional || hasDefault(prop.key) }));
}

/** The props that untyped code reads, as `props.title` or `const { title } = props`. */
function usedProps(body: ts.Node, props: string): Member[] {
  const read = descendants(body, ts.isPropertyAccessExpression).filter((access) => access.expression.getText() === props);
  const destructured = descendants(body, ts.isVariableDeclaration)
    .filter((variable) => variable.initializer?.getText() === props)
    .flatMap((variable) => (ts.isObjectBindingPattern(variable.name) ? [...variable.name.elements] : []))
    .filter((element) => element.dotDotDotToken === undefined);
  const names = [...read.map((access) => access.name), ...destructured.map((element) => element.propertyName ?? element.name)];
  const keys = names.flatMap((name) => (ts.isIdentifier(name) || ts.isStringLiteral(name) ? [name.text] : []));
  return [...new Set(keys)].map(looseMember);
}
