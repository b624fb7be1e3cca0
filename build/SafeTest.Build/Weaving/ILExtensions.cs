using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace SafeTest.Build.Weaving;

internal static class ILExtensions
{
    public static VariableDefinition NewLocal(this ILProcessor il, TypeReference type)
    {
        var local = new VariableDefinition(type);
        il.Body.Variables.Add(local);
        return local;
    }

    /// <summary>Changes an instruction in place, so that the branches that lead to it stay valid.</summary>
    public static void ChangeTo(this Instruction instruction, OpCode opCode, object? operand = null)
    {
        instruction.OpCode = opCode;
        instruction.Operand = operand;
    }

    public static void EmitArguments(this ILProcessor il, IEnumerable<ParameterDefinition> parameters)
    {
        foreach (var parameter in parameters)
        {
            il.Emit(OpCodes.Ldarg, parameter);
        }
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

    public static void EmitElement(this ILProcessor il, VariableDefinition array, int index)
    {
        il.Emit(OpCodes.Ldloc, array);
        il.Emit(OpCodes.Ldc_I4, index);
        il.Emit(OpCodes.Ldelem_Ref);
    }

    /// <summary>Turns each return into a <c>leave</c>, so that the method's whole code can go into a <c>try</c> block.</summary>
    /// <param name="il">The method's code.</param>
    /// <param name="result">Takes the returned value, if there is one.</param>
    /// <param name="next">The instruction that the caller appends first.</param>
    /// <param name="end">Where each return leads instead.</param>
    public static void LeaveAtReturns(this ILProcessor il, VariableDefinition? result, Instruction next, Instruction end)
    {
        il.Body.SimplifyMacros();
        foreach (var exit in il.Body.Instructions.Where(instruction => instruction.OpCode == OpCodes.Ret).ToList())
        {
            exit.ChangeTo(result is null ? OpCodes.Nop : OpCodes.Stloc, result);
            il.InsertAfter(exit, il.Create(OpCodes.Leave, end));
        }

        // A handler with no end reaches to the end of the method, which is about to move.
        foreach (var inner in il.Body.ExceptionHandlers)
        {
            inner.HandlerEnd ??= next;
        }
    }

    public static void EmitTryFinally(this ILProcessor il, Action body, Action cleanup)
    {
        var start = il.Create(OpCodes.Nop);
        var handler = il.Create(OpCodes.Nop);
        var end = il.Create(OpCodes.Nop);
        il.Append(start);
        body();
        il.Emit(OpCodes.Leave, end);
        il.Append(handler);
        cleanup();
        il.Emit(OpCodes.Endfinally);
        il.Append(end);
        il.Body.ExceptionHandlers.Add(new(ExceptionHandlerType.Finally)
        {
            TryStart = start,
            TryEnd = handler,
            HandlerStart = handler,
            HandlerEnd = end,
        });
    }
}
