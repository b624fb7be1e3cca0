using Mono.Cecil;

namespace SafeTest.Build.Weaving;

/// <summary>Finds the methods and accessors that an assembly's <c>[assembly: Overridable]</c> attributes name.</summary>
internal static class ForeignMarks
{
    public static List<MethodDefinition> Read(ModuleDefinition module, List<BuildProblem> problems) => module.Assembly
        .Attributes(CecilExtensions.Overridable)
        .SelectMany(mark => NamedBy(mark, module, problems))
        .Distinct()
        .ToList();

    private static List<MethodDefinition> NamedBy(CustomAttribute mark, ModuleDefinition module, List<BuildProblem> problems)
    {
        void Report(string code, string message)
        {
            var memberName = mark.ConstructorArguments.LastOrDefault().Value as string;
            problems.Add(SourceSearch.PlaceOnAssembly(new(code, message), module, memberName));
        }

        if (mark.ConstructorArguments is not [{ Value: TypeReference reference }, { Value: string name }]
            || reference.TryResolve() is not { } type)
        {
            var message = "On an assembly, [Overridable] needs a type and a member: "
                + "[assembly: Overridable(typeof(DateTime), nameof(DateTime.Now))].";
            Report(BuildProblem.Misplaced, message);
            return [];
        }

        var methods = type.Methods.Where(method => method.Name == name && !method.IsConstructor);
        var accessors = type.Properties.Where(property => property.Name == name).SelectMany(property => property.Accessors());
        var named = methods.Concat(accessors).Where(method => method.IsPublic).ToList();
        var carried = named.Where(method => Signatures.WhyNotCarried(method) is null).ToList();
        if (named.Count == 0)
        {
            var message = $"'{type.FullName}' declares no public method or property named '{name}'. "
                + "For an inherited member, name the type that declares it.";
            Report(BuildProblem.NoForeignMember, message);
        }
        else if (carried.Count == 0)
        {
            var reason = Signatures.WhyNotCarried(named[0]);
            Report(BuildProblem.CannotCarry, $"'{named[0].DisplayName()}' cannot be [Overridable]: {reason}. Mark a member that calls it.");
        }

        return carried;
    }
}
