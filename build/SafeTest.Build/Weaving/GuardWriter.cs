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
        Instruction[] condition = [Instruction.Create(OpCodes.Ldstr, point.Id), Instruction.Create(OpCodes.Call, runtime.Claims)];
        Insert(point.Method, condition, detour);
    }

    public void GuardHandler(ComponentHandler handler)
    {
        var point = new Point("", handler.Method, handler.Method);
        var writer = new DetourWriter(point, runtime);
        var detour = writer.Write(runtime.RunAsOwner, il => il.Body.Instructions.AddAll(handler.LoadComponent()));
        Instruction[] condition = [.. handler.LoadComponent(), Instruction.Create(OpCodes.Call, runtime.IsForeignTo)];
        Insert(handler.Method, condition, detour);
    }

    private static IEnumerable<Instruction> ReturnDetour(ILProcessor il, MethodDefinition method, MethodDefinition detour)
    {
        if (method.HasThis)
        {
            yield return il.Create(OpCodes.Ldarg_0);
        }

        foreach (var parameter in method.Parameters)
        {
            yield return il.Create(OpCodes.Ldarg, parameter);
        }

        yield return il.Create(OpCodes.Call, detour.Self());
        if (RuntimeAsync.Of(method) is { } runtimeAsync)
        {
            yield return il.Create(OpCodes.Call, runtimeAsync.Await);
        }

        yield return il.Create(OpCodes.Ret);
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
            .. ReturnDetour(il, method, detour),
        ];
        foreach (var instruction in guard)
        {
            il.InsertBefore(real, instruction);
        }

        var symbols = method.DebugInformation;
        if (symbols.HasSequencePoints)
        {
            var document = symbols.SequencePoints[0].Document;
            symbols.SequencePoints.Insert(0, new SequencePoint(guard[0], document) { StartLine = HiddenLine, EndLine = HiddenLine });
        }

        symbols.Scope?.Start = new InstructionOffset(guard[0]);
    }
}
