using Mono.Cecil;

namespace SafeTest.Build.Indexing;

/// <summary>The types that an assembly passes to <c>ReplaceService</c>. The app has to know them before it builds its container.</summary>
internal static class ReplacedServices
{
    public static IEnumerable<string> In(ModuleDefinition module)
    {
        if (!module.GetMemberReferences().Any(IsReplaceService))
        {
            return [];
        }

        return module.AllMethods()
            .Where(method => method.HasBody)
            .SelectMany(method => method.Body.Instructions)
            .Select(instruction => instruction.Operand)
            .OfType<GenericInstanceMethod>()
            .Where(call => IsReplaceService(call) && !call.GenericArguments[0].ContainsGenericParameter)
            .Select(call => QualifiedName(call.GenericArguments[0]));
    }

    private static bool IsReplaceService(MemberReference member) =>
        member is { Name: "ReplaceService", DeclaringType.Name: "SafePageTestBase" };

    private static string QualifiedName(TypeReference type)
    {
        var assembly = type.Scope is ModuleDefinition module ? module.Assembly.Name.Name : type.Scope.Name;
        return $"{Name(type)}, {assembly}";
    }

    private static string Name(TypeReference type)
    {
        if (type is not GenericInstanceType generic)
        {
            return type.FullName.Replace('/', '+');
        }

        var arguments = generic.GenericArguments.Select(argument => $"[{QualifiedName(argument)}]");
        return $"{Name(generic.ElementType)}[{string.Join(",", arguments)}]";
    }
}
