using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Build.Weaving;

/// <summary>Sends an assembly's uses of the members named by <c>[assembly: Overridable]</c> through wrappers that get a guard.</summary>
internal sealed class ForeignMembers(
    ModuleDefinition module,
    Lazy<RuntimeReferences> runtime,
    List<MethodDefinition> members,
    MethodForms forms,
    List<BuildProblem> problems)
{
    private readonly ForeignWrappers wrappers = new(module, runtime);
    private readonly ILookup<string, MethodDefinition> byName = members.ToLookup(member => member.Name);

    public static IEnumerable<Point> Wrap(
        ModuleDefinition module,
        Lazy<RuntimeReferences> runtime,
        MethodForms forms,
        List<BuildProblem> problems)
    {
        var members = ForeignMarks.Read(module, problems);
        if (members.Count == 0)
        {
            return [];
        }

        var foreign = new ForeignMembers(module, runtime, members, forms, problems);
        foreach (var method in module.AllMethods().Where(method => method.HasBody).ToList())
        {
            foreach (var instruction in method.Body.Instructions)
            {
                foreign.Redirect(method, instruction);
            }
        }

        return foreign.wrappers.Points;
    }

    /// <summary>A delegate to a struct's virtual method is made by <c>box</c>, <c>dup</c> and <c>ldvirtftn</c>.</summary>
    private static TypeReference? BoxedForDelegate(Instruction use) =>
        use is { OpCode.Code: Code.Ldvirtftn, Previous.Previous: { OpCode.Code: Code.Box, Operand: TypeReference boxed } } ? boxed : null;

    private static bool IsBaseCall(MethodDefinition caller, Instruction use, MethodDefinition member) =>
        use.OpCode.Code is Code.Call or Code.Ldftn
        && member is { IsVirtual: true, IsFinal: false, DeclaringType.IsValueType: false }
        && caller.HasThis
        && caller.DeclaringType.Inherits(member.DeclaringType);

    private static string? WhyNotRedirected(Instruction use, MethodDefinition member, bool isConstrained) => use.OpCode.Code switch
    {
        Code.Ldtoken => "in an expression tree",
        _ when isConstrained => "made through a type parameter or on a struct that inherits it",
        Code.Ldftn or Code.Ldvirtftn when member.HasThis && member.DeclaringType.IsValueType => "a delegate bound to a struct",
        _ => null,
    };

    private static IEnumerable<string> ParameterTypes(MethodReference method) =>
        method.Parameters.Select(parameter => PointId.Of(parameter.ParameterType));

    private void Redirect(MethodDefinition caller, Instruction use)
    {
        if (use.Operand is not MethodReference called || !byName.Contains(called.Name))
        {
            return;
        }

        var constraint = use.Previous?.OpCode.Code == Code.Constrained ? (TypeReference)use.Previous.Operand : null;
        var receiver = constraint ?? BoxedForDelegate(use);
        var onStruct = receiver is { IsValueType: true } ? FindOnStruct(receiver, called) : null;
        var member = onStruct ?? Find(called);

        // A wrapper calls virtually, which would turn base.M() inside an override of M into endless recursion.
        if (member is null || IsBaseCall(caller, use, member))
        {
            return;
        }

        if (WhyNotRedirected(use, member, isConstrained: constraint is not null && onStruct is null) is { } reason)
        {
            var message = $"This use of '{member.DisplayName()}' is {reason}, so overrides do not reach it. "
                + "Move the call to a member of your own and use that here.";
            problems.Add(SourceLocation.Place(new(BuildProblem.ForeignUseMissed, message, IsError: false), caller, use));
            return;
        }

        forms.Check(caller, $"uses '{member.DisplayName()}'");
        if (onStruct is not null || use.OpCode.Code == Code.Ldvirtftn)
        {
            // Erases the constraint prefix, or the copy of the instance that ldvirtftn takes.
            use.Previous!.ChangeTo(OpCodes.Nop);
        }

        var opCode = use.OpCode.Code is Code.Ldftn or Code.Ldvirtftn ? OpCodes.Ldftn : OpCodes.Call;
        var usedOn = onStruct is null ? called.DeclaringType : constraint!;
        use.ChangeTo(opCode, wrappers.For(member, usedOn, called));
    }

    private MethodDefinition? Find(MethodReference called)
    {
        var typeName = called.DeclaringType.GetElementType().FullName;
        return byName[called.Name]
            .FirstOrDefault(candidate => candidate.DeclaringType.FullName == typeName && candidate == called.Resolve());
    }

    /// <summary>The compiler calls a struct's <c>ToString()</c> as <c>Object.ToString()</c> with a constraint.</summary>
    private MethodDefinition? FindOnStruct(TypeReference type, MethodReference called) => byName[called.Name].FirstOrDefault(candidate =>
        candidate.IsVirtual
        && candidate.DeclaringType == type.TryResolve()
        && ParameterTypes(candidate).SequenceEqual(ParameterTypes(called)));
}
