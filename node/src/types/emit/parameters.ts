import type { NamedParameter } from '../name/members';
import { nullMeansUndefined, runtime, type TypeSpeller } from './types';

export function typeOf(speller: TypeSpeller, parameter: NamedParameter): string {
  return speller.spell(parameter.type) + (parameter.isRest ? '[]' : '');
}

/** The parameters of a method that the test calls. The runtime reads those of `Original`, so they also say what null means. */
export function declareAll(speller: TypeSpeller, parameters: NamedParameter[], use: 'input' | 'original'): string {
  const lastRequired = parameters.findLastIndex((parameter) => !parameter.isOptional && !parameter.isRest);
  const declared = parameters.map((parameter, index) => {
    const type = speller.spellInput(parameter.type);
    if (parameter.isRest) {
      return `params ${type}[] ${parameter.identifier}`;
    }

    const attribute = use === 'original' && nullMeansUndefined(parameter.type) ? `[${runtime}.JsUndefined] ` : '';
    return `${attribute}${type} ${parameter.identifier}${index > lastRequired ? ' = null' : ''}`;
  });
  return declared.join(', ');
}
