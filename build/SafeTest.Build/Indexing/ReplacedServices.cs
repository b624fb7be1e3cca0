using Mono.Cecil;

namespace SafeTest.Build.Indexing;

/// <summary>The types that an assembly passes to <c>ReplaceService</c>. They have to be known before the app builds its container.</summary>
internal static class ReplacedServices
{
    public static IEnumerable<string> In(ModuleDefinition module) => !module.GetMemberReferences().Any(IsReplaceService) ? [] : module.GetTypes()
        .SelectMany(type => type.Methods)
        .Where(method => method.HasBody)
        .SelectMany(method => method.Body.Instructions)
        .Select(instruction => instruction.Operand)
        .OfType<GenericInstanceMethod>()
        .Where(call => IsReplaceService(call) && !call.GenericArguments[0].ContainsGenericParameter)
        .Select(call => QualifiedName(call.GenericArguments[0]));

    private static bool IsReplaceService(MemberReference member) => member is { Name: "ReplaceService", DeclaringType.Name: "SafePageTestBase" };

    private static string QualifiedName(TypeReference type) =>
        $"{Name(type)}, {(type.Scope as ModuleDefinition)?.Assembly.Name.Name ?? type.Scope.Name}";

    private static string Name(TypeReference type) => type is GenericInstanceType generic
        ? $"{Name(generic.ElementType)}[{string.Join(",", generic.GenericArguments.Select(argument => $"[{QualifiedName(argument)}]"))}]"
        : type.FullName.Replace('/', '+');
}
