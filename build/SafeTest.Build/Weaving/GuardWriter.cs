using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Build.Weaving;

/// <summary>
/// Puts <c>if (Guard.RunningTests != 0 &amp;&amp; condition) return detour(arguments);</c> at the top of a method.
/// It adds no local and moves no code, so the debugger and hot reload see the method that was compiled.
/// In a <see cref="RuntimeAsync"/> method, the guard awaits the detour.
/// </summary>
internal sealed class GuardWriter(RuntimeReferences runtime)
{
    private const int HiddenLine = 0xFEEFEE;

    public void GuardPoint(Point point)
    {
        var detour = new DetourWriter(point, runtime).Write(runtime.Intercept, il =>
        {
            il.Emit(OpCodes.Ldstr, point.Id);
            var typeParameters = point.Method.DeclaringType.GenericParameters.Concat(point.Method.GenericParameters).ToList();
            il.EmitArray(runtime.SystemType, typeParameters, parameter =>
            {
                il.Emit(OpCodes.Ldtoken, parameter);
                il.Emit(OpCodes.Call, runtime.TypeFromHandle);
            });
        });
        Insert(point.Method, [Instruction.Create(OpCodes.Ldstr, point.Id), Instruction.Create(OpCodes.Call, runtime.Claims)], detour);
    }

    public void GuardHandler(ComponentHandler handler)
    {
        var point = new Point("", handler.Method, handler.Method);
        var detour = new DetourWriter(point, runtime).Write(runtime.RunAsOwner, il => il.Body.Instructions.AddAll(handler.LoadComponent()));
        Insert(handler.Method, [.. handler.LoadComponent(), Instruction.Create(OpCodes.Call, runtime.IsForeignTo)], detour);
    }

    private void Insert(MethodDefinition method, Instruction[] condition, MethodDefinition detour)
    {
        var il = method.Body.GetILProcessor();
        var real = method.Body.Instructions[0];
        Instruction[] guard =
        [
            il.Create(OpCodes.Ldsfld, runtime.RunningTests),
            il.Create(OpCodes.Brfalse, real),
            .. condition,
            il.Create(OpCodes.Brfalse, real),
            .. method.HasThis ? [il.Create(OpCodes.Ldarg_0)] : Array.Empty<Instruction>(),
            .. method.Parameters.Select(parameter => il.Create(OpCodes.Ldarg, parameter)),
            il.Create(OpCodes.Call, detour.Self()),
            .. RuntimeAsync.Of(method) is { } runtimeAsync ? [il.Create(OpCodes.Call, runtimeAsync.Await)] : Array.Empty<Instruction>(),
            il.Create(OpCodes.Ret),
        ];
        foreach (var instruction in guard)
        {
            il.InsertBefore(real, instruction);
        }

        var symbols = method.DebugInformation;
        if (symbols.HasSequencePoints)
        {
            symbols.SequencePoints.Insert(0, new SequencePoint(guard[0], symbols.SequencePoints[0].Document) { StartLine = HiddenLine, EndLine = HiddenLine });
        }

        symbols.Scope?.Start = new InstructionOffset(guard[0]);
    }
}
