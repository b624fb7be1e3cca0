using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Build.Weaving;

internal static class ILExtensions
{
    public static VariableDefinition NewLocal(this ILProcessor il, TypeReference type)
    {
        var local = new VariableDefinition(type);
        il.Body.Variables.Add(local);
        return local;
    }

    public static void EmitArray<T>(this ILProcessor il, TypeReference elementType, IReadOnlyList<T> items, Action<T> load)
    {
        il.Emit(OpCodes.Ldc_I4, items.Count);
        il.Emit(OpCodes.Newarr, elementType);
        for (var i = 0; i < items.Count; i++)
        {
            il.Emit(OpCodes.Dup);
            il.Emit(OpCodes.Ldc_I4, i);
            load(items[i]);
            il.Emit(OpCodes.Stelem_Ref);
        }
    }

    public static void EmitElement(this ILProcessor il, Action loadArray, int index)
    {
        loadArray();
        il.Emit(OpCodes.Ldc_I4, index);
        il.Emit(OpCodes.Ldelem_Ref);
    }

    public static void EmitTryFinally(this ILProcessor il, Action body, Action cleanup)
    {
        var (start, handler, end) = (il.Create(OpCodes.Nop), il.Create(OpCodes.Nop), il.Create(OpCodes.Nop));
        il.Append(start);
        body();
        il.Emit(OpCodes.Leave, end);
        il.Append(handler);
        cleanup();
        il.Emit(OpCodes.Endfinally);
        il.Append(end);
        il.Body.ExceptionHandlers.Add(new(ExceptionHandlerType.Finally) { TryStart = start, TryEnd = handler, HandlerStart = handler, HandlerEnd = end });
    }
}
