using Microsoft.CodeAnalysis;

namespace SafeTest.Generators.Read;

/// <summary>A method or accessor that can be overridden.</summary>
/// <param name="Id">The id that the weaver gave its guard.</param>
/// <param name="Method">The method that runs.</param>
/// <param name="Member">What the user marked: that method, or its property.</param>
/// <param name="Assemblies">The assemblies that should hold the guard.</param>
internal sealed record Mark(string Id, IMethodSymbol Method, ISymbol Member, IReadOnlyList<string> Assemblies);
