using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Build.Weaving;

/// <summary>Sends an assembly's uses of the members named by <c>[assembly: Overridable]</c> through wrappers that can be guarded.</summary>
internal sealed class ForeignMembers(
    ModuleDefinition module,
    Lazy<RuntimeReferences> runtime,
    List<MethodDefinition> members,
    MethodForms forms,
    List<BuildProblem> problems)
{
    private readonly ForeignWrappers wrappers = new(module, runtime);
    private readonly ILookup<string, MethodDefinition> byName = members.ToLookup(member => member.Name);

    public static IEnumerable<Point> Wrap(ModuleDefinition module, Lazy<RuntimeReferences> runtime, MethodForms forms, List<BuildProblem> problems)
    {
        var declared = module.Assembly.Attributes(CecilExtensions.Overridable).Select(attribute => Declared(module, attribute, problems)).Where(overloads => overloads.Count > 0).ToList();
        if (declared.Count == 0)
        {
            return [];
        }

        var foreign = new ForeignMembers(module, runtime, [.. declared.SelectMany(overloads => overloads).Distinct()], forms, problems);
        foreach (var method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody).ToList())
        {
            foreach (var instruction in method.Body.Instructions)
            {
                foreign.Redirect(method, instruction);
            }
        }

        return foreign.wrappers.Points;
    }

    private static List<MethodDefinition> Declared(ModuleDefinition module, CustomAttribute attribute, List<BuildProblem> problems)
    {
        void Report(string code, string message) =>
            problems.Add(SourceSearch.PlaceOnAssembly(new(code, message), module, attribute.ConstructorArguments.LastOrDefault().Value as string));

        if (attribute.ConstructorArguments is not [{ Value: TypeReference reference }, { Value: string name }] || reference.TryResolve() is not { } type)
        {
            Report(BuildProblem.Misplaced, "On an assembly, [Overridable] needs a type and a member: [assembly: Overridable(typeof(DateTime), nameof(DateTime.Now))].");
            return [];
        }

        var named = type.Methods.Where(method => method.Name == name && !method.IsConstructor)
            .Concat(type.Properties.Where(property => property.Name == name).SelectMany(property => property.Accessors()))
            .Where(method => method.IsPublic)
            .ToList();
        var carried = named.Where(method => Signatures.WhyNotCarried(method) is null).ToList();
        if (named.Count == 0)
        {
            Report(BuildProblem.NoForeignMember, $"'{type.FullName}' declares no public method or property named '{name}'. For an inherited member, name the type that declares it.");
        }
        else if (carried.Count == 0)
        {
            Report(BuildProblem.CannotCarry, $"'{named[0].DisplayName()}' cannot be [Overridable]: {Signatures.WhyNotCarried(named[0])}. Mark a member that calls it.");
        }

        return carried;
    }

    private static void Erase(Instruction instruction) => (instruction.OpCode, instruction.Operand) = (OpCodes.Nop, null);

    /// <summary>A delegate to a struct's virtual method is made by <c>box</c>, <c>dup</c> and <c>ldvirtftn</c>.</summary>
    private static TypeReference? BoxedForDelegate(Instruction use) =>
        use is { OpCode.Code: Code.Ldvirtftn, Previous.Previous: { OpCode.Code: Code.Box, Operand: TypeReference boxed } } ? boxed : null;

    private void Redirect(MethodDefinition caller, Instruction use)
    {
        if (use.Operand is not MethodReference called || !byName.Contains(called.Name))
        {
            return;
        }

        var constraint = use.Previous?.OpCode.Code == Code.Constrained ? (TypeReference)use.Previous.Operand : null;
        var receiver = constraint ?? BoxedForDelegate(use);
        var onStruct = receiver is { IsValueType: true } ? StructsOwn(receiver, called) : null;
        var member = onStruct ?? byName[called.Name].FirstOrDefault(candidate => candidate.DeclaringType.FullName == called.DeclaringType.GetElementType().FullName && candidate == called.Resolve());
        if (member is null)
        {
            return;
        }

        // A wrapper calls virtually, which would turn base.M() inside an override of M into endless recursion.
        if (use.OpCode.Code is Code.Call or Code.Ldftn && member.IsVirtual && !member.IsFinal && !member.DeclaringType.IsValueType && caller.HasThis && caller.DeclaringType.Inherits(member.DeclaringType))
        {
            return;
        }

        if (WhyNotRedirected(use, member, constraint is not null && onStruct is null) is { } reason)
        {
            var message = $"This use of '{member.DisplayName()}' is {reason}, so overrides do not reach it. Move the call to a member of your own and use that here.";
            problems.Add(SourceLocation.Place(new(BuildProblem.ForeignUseMissed, message, IsError: false), caller, use));
            return;
        }

        forms.Check(caller, $"uses '{member.DisplayName()}'");
        if (onStruct is not null || use.OpCode.Code == Code.Ldvirtftn)
        {
            // The constraint prefix, or the copy of the instance that ldvirtftn takes.
            Erase(use.Previous!);
        }

        use.OpCode = use.OpCode.Code is Code.Ldftn or Code.Ldvirtftn ? OpCodes.Ldftn : OpCodes.Call;
        use.Operand = wrappers.For(member, onStruct is null ? called.DeclaringType : constraint!, called);
    }

    private static string? WhyNotRedirected(Instruction use, MethodDefinition member, bool isConstrained) => use.OpCode.Code switch
    {
        Code.Ldtoken => "in an expression tree",
        _ when isConstrained => "made through a type parameter or on a struct that inherits it",
        Code.Ldftn or Code.Ldvirtftn when member.HasThis && member.DeclaringType.IsValueType => "a delegate bound to a struct",
        _ => null,
    };

    /// <summary>The compiler calls a struct's <c>ToString()</c> as <c>Object.ToString()</c> with a constraint.</summary>
    private MethodDefinition? StructsOwn(TypeReference type, MethodReference called) => byName[called.Name].FirstOrDefault(candidate =>
        candidate.IsVirtual
        && candidate.DeclaringType == type.TryResolve()
        && candidate.Parameters.Select(p => PointId.Of(p.ParameterType)).SequenceEqual(called.Parameters.Select(p => PointId.Of(p.ParameterType))));
}
