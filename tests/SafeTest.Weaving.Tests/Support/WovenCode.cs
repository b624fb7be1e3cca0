using Mono.Cecil;

namespace SafeTest.Weaving.Tests.Support;

internal static class WovenCode
{
    /// <summary>The names of the methods that are guarded as a component's handlers.</summary>
    public static string[] GuardedHandlers(this ModuleDefinition module) =>
    [
        .. module.GetTypes()
            .SelectMany(type => type.Methods)
            .Where(method => method.HasBody && method.Body.Instructions.Any(instruction => instruction.Operand is MethodReference { Name: "IsForeignTo" }))
            .Select(method => method.Name),
    ];
}
