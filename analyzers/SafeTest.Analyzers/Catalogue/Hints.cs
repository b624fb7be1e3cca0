using System.Collections.Immutable;

namespace SafeTest.Analyzers;

/// <summary>The keys of what an analyzer tells a code fix through a diagnostic's properties.</summary>
internal static class Hints
{
    /// <summary>Members that the user may have meant, separated by commas.</summary>
    public const string NearNames = nameof(NearNames);

    /// <summary>The qualified name of the base type that declares the member.</summary>
    public const string DeclaringType = nameof(DeclaringType);

    /// <summary>Present if the attribute is in a valid place, but has arguments that it may not have there.</summary>
    public const string StrayArguments = nameof(StrayArguments);

    /// <summary>The name of the lambda parameter that can stand in for the reported call.</summary>
    public const string Original = nameof(Original);

    public static ImmutableDictionary<string, string?> Of(string key, string value = "") =>
        ImmutableDictionary<string, string?>.Empty.Add(key, value);
}
