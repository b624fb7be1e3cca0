using Mono.Cecil;

namespace SafeTest.Build.Weaving;

/// <summary>A method that gets a guard.</summary>
/// <param name="Id">What tests know it by.</param>
/// <param name="Method">The marked method, or the wrapper of a foreign one.</param>
/// <param name="Member">The marked or foreign method.</param>
internal sealed record Point(string Id, MethodDefinition Method, MethodDefinition Member)
{
    private const string ReadOnly = "System.Runtime.CompilerServices.IsReadOnlyAttribute";

    /// <summary>Whether argument zero is the instance: <c>this</c>, or a wrapper's first parameter.</summary>
    public bool HasInstance => Member.HasThis;

    /// <summary>Whether the instance is a struct that the method can write to.</summary>
    public bool MayChangeInstance => HasInstance && Member.DeclaringType.IsValueType && (IsInit || !IsReadOnly);

    private bool IsReadOnly => Member.Has(ReadOnly) || Member.DeclaringType.Has(ReadOnly);

    // An init accessor writes to its instance even in a readonly struct.
    private bool IsInit => Member.ReturnType is RequiredModifierType { ModifierType.Name: "IsExternalInit" };
}
