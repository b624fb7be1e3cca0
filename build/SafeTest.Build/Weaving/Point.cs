using Mono.Cecil;

namespace SafeTest.Build.Weaving;

/// <summary>A method that gets a guard.</summary>
/// <param name="Id">What tests know it by.</param>
/// <param name="Method">The marked method, or the wrapper of a foreign one.</param>
/// <param name="HasInstance">Whether argument zero is the instance: <c>this</c>, or a wrapper's first parameter.</param>
/// <param name="MayChangeInstance">Whether the instance is a struct that the method can write to.</param>
internal sealed record Point(string Id, MethodDefinition Method, bool HasInstance, bool MayChangeInstance)
{
    private const string ReadOnly = "System.Runtime.CompilerServices.IsReadOnlyAttribute";

    public static Point Of(string id, MethodDefinition guarded, MethodDefinition member) =>
        new(id, guarded, member.HasThis, member.HasThis && member.DeclaringType.IsValueType && !member.Has(ReadOnly) && !member.DeclaringType.Has(ReadOnly));
}
