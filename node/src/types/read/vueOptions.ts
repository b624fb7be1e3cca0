import ts from 'typescript';
import { callsOf } from './syntax';

/** The name under which the added code declares the component. */
export const optionsName = '__safetestOptions';

/**
 * Code to put after a .vue file's scripts. It passes the props and emits that are declared as values to `defineComponent`,
 * so that Vue's own types say what they mean. Its import also declares the macros, such as `defineModel`.
 */
export function vueOptionsCode(code: ts.SourceFile): string {
  const component = componentOf(code);
  const declaration = component === undefined ? '' : `const ${optionsName} = ${component};`;
  return `\n;import { defineComponent as __safetestDefine } from 'vue';\n${declaration}\n`;
}

function componentOf(code: ts.SourceFile): string | undefined {
  const options = Object.entries({ props: 'defineProps', emits: 'defineEmits' }).flatMap(([option, macro]) => {
    const argument = callsOf(code, macro)[0]?.arguments[0];
    return argument ? [`${option}: ${argument.getText(code)}`] : [];
  });
  if (options.length > 0) {
    return `__safetestDefine({ ${options.join(', ')} })`;
  }

  const exported = code.statements.find(ts.isExportAssignment)?.expression;
  if (exported && ts.isObjectLiteralExpression(exported)) {
    return `__safetestDefine(${exported.getText(code)})`;
  }

  return exported?.getText(code);
}
