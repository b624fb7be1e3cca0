using Mono.Cecil;

namespace SafeTest.Build.Weaving;

/// <summary>Finds the methods and accessors that carry <c>[Overridable]</c>.</summary>
internal static class MarkedMembers
{
    public static List<Point> Find(ModuleDefinition module, List<BuildProblem> problems)
    {
        var points = new List<Point>();
        foreach (var method in Methods(module))
        {
            if (Check(method) is { } problem)
            {
                problems.Add(method.HasCode() ? SourceLocation.Place(problem, method) : SourceSearch.PlaceOnMember(problem, method));
            }
            else
            {
                points.Add(new Point(PointId.OfMarked(method), method, method));
            }
        }

        return points;
    }

    public static IEnumerable<MethodDefinition> Methods(ModuleDefinition module) => module.GetTypes().SelectMany(Methods).Distinct();

    private static IEnumerable<MethodDefinition> Methods(TypeDefinition type)
    {
        var accessors = type.Properties
            .Where(property => property.Has(CecilExtensions.Overridable))
            .SelectMany(property => property.Accessors());

        // The compiler copies an extension method's attributes to the code that runs, but not an extension property's.
        return ExtensionBlocks.IsBlock(type)
            ? accessors.SelectMany(ExtensionBlocks.Implementation)
            : accessors.Concat(type.Methods.Where(method => method.Has(CecilExtensions.Overridable)));
    }

    private static IEnumerable<CustomAttribute> Marks(MethodDefinition method) => method.DeclaringType.Properties
        .Where(property => property.Accessors().Contains(method))
        .Append<ICustomAttributeProvider>(method)
        .SelectMany(member => member.Attributes(CecilExtensions.Overridable));

    private static BuildProblem? Check(MethodDefinition method)
    {
        // The name of an explicit implementation starts with a bracket too, if its interface is file-local.
        if (method.Name.StartsWith("<", StringComparison.Ordinal) && !method.HasOverrides)
        {
            var message = "A local function or lambda has no name that a test can use, so it cannot be [Overridable]. "
                + "Move it to a method and mark that.";
            return new(BuildProblem.Misplaced, message);
        }

        var name = method.DisplayName();
        if (Marks(method).Any(mark => mark.HasConstructorArguments))
        {
            var message = "[Overridable] takes a type and a member only on an assembly. "
                + $"Remove them from the mark of '{name}', or move them to [assembly: Overridable(...)].";
            return new(BuildProblem.Misplaced, message);
        }

        if (!method.HasCode())
        {
            return new(BuildProblem.NoBody, $"'{name}' has no body, so it cannot be [Overridable]. Mark the member that implements it.");
        }

        if (Signatures.WhyNotCarried(method) is { } reason)
        {
            var message = $"'{name}' cannot be [Overridable]: {reason}. Mark a member that calls it, or that it calls.";
            return new(BuildProblem.CannotCarry, message);
        }

        return null;
    }
}
