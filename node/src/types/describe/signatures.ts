import ts from 'typescript';
import type { ParameterModel, Shape } from '../model';
import { within, type Place } from './place';
import type { TypeDescriber } from './types';
import { typeArgumentsOf } from './variants';

/** One position in a list of arguments. */
export interface Argument {
  name: string;
  type: ts.Type;
  isOptional: boolean;
  isRest: boolean;
}

/** `Action` and `Func` take no more. */
const mostParameters = 16;

export function functionShape(describer: TypeDescriber, variants: ts.Type[], place: Place): Shape | undefined {
  const callable = variants.filter((variant) => variant.getCallSignatures().length > 0);
  if (callable.length === 0) {
    return undefined;
  }

  if (callable.length < variants.length) {
    return { kind: 'loose' };
  }

  const signatures = callable.flatMap((variant) => variant.getCallSignatures());
  const lists = signatures.map((signature) => argumentsOf(describer.project.checker, signature));
  return callbackShape(describer, lists, signatures.map((signature) => signature.getReturnType()), place);
}

export function callbackShape(describer: TypeDescriber, lists: Argument[][], results: ts.Type[], place: Place): Shape {
  const isOpen = lists.some((list) => list.length > mostParameters || list.some((argument) => argument.isRest));
  if (isOpen) {
    return { kind: 'loose' };
  }

  const parameters = describeParameters(describer, lists, { ...place, takesContent: false });
  const result = describer.describeResult(results, within(place, 'result'));
  return { kind: 'function', parameters: parameters.map((parameter) => parameter.type), result };
}

/** One list of parameters that takes the arguments of every overload. */
export function describeParameters(describer: TypeDescriber, lists: Argument[][], place: Place): ParameterModel[] {
  const parameters: ParameterModel[] = [];
  const longest = Math.max(...lists.map((list) => list.length));
  for (let index = 0; index < longest && !parameters.at(-1)?.isRest; index++) {
    const here = lists.flatMap((list) => list[index] ?? []);
    const name = here[0]?.name ?? '';
    const isRest = here.some((argument) => argument.isRest);
    const isOptional = !isRest && (here.length < lists.length || here.some((argument) => argument.isOptional));
    const covered = isRest ? lists.flatMap((list) => list.slice(index)) : here;
    const type = describer.describe(covered.map((argument) => argument.type), within(place, name));
    parameters.push({ name, isRest, isOptional, type: { ...type, allowsUndefined: type.allowsUndefined || isOptional } });
  }

  return parameters;
}

export function argumentsOf(checker: ts.TypeChecker, signature: ts.Signature): Argument[] {
  return signature.parameters.flatMap((parameter) => {
    const type = checker.getTypeOfSymbol(parameter);
    const declaration = parameter.valueDeclaration;
    if (declaration === undefined || !ts.isParameter(declaration)) {
      // TypeScript makes up a parameter for JavaScript that reads `arguments`, and for a union of functions.
      const isRest = declaration === undefined && parameter.name === 'args' && checker.isArrayType(type);
      return isRest ? spread(checker, type, parameter.name) : [{ name: parameter.name, type, isOptional: false, isRest }];
    }

    const name = ts.isIdentifier(declaration.name) ? declaration.name.text : 'options';
    if (declaration.dotDotDotToken) {
      return spread(checker, type, name);
    }

    const isOptional = checker.isOptionalParameter(declaration) || declaration.initializer !== undefined;
    return [{ name, type, isOptional, isRest: false }];
  });
}

/** The arguments that an array or tuple stands for. */
export function spread(checker: ts.TypeChecker, type: ts.Type, name: string): Argument[] {
  if (!checker.isTupleType(type)) {
    return [{ name, type: type.getNumberIndexType() ?? checker.getAnyType(), isOptional: false, isRest: true }];
  }

  const { elementFlags, labeledElementDeclarations } = (type as ts.TupleTypeReference).target;
  const items = typeArgumentsOf(checker, type);
  return elementFlags.map((flags, index) => {
    const label = labeledElementDeclarations?.[index]?.name;
    return {
      name: label && ts.isIdentifier(label) ? label.text : name,
      type: items[index] ?? checker.getAnyType(),
      isOptional: (flags & ts.ElementFlags.Optional) !== 0,
      isRest: (flags & ts.ElementFlags.Variable) !== 0,
    };
  });
}
