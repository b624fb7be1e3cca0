using System.Collections;

namespace SafeTest.Core.Values;

/// <summary>What a spy records of an argument that could not leave the browser.</summary>
internal sealed class WithheldArgument(string reason)
{
    public string Reason { get; } = reason;

    /// <summary>The argument, for code that is about to look at it.</summary>
    public static object? Open(object? recorded) => recorded is WithheldArgument withheld ? throw new BoundaryException(withheld.Reason) : recorded;
}

/// <summary>A recorded call's arguments, of which a withheld one throws when it is read, and no sooner.</summary>
internal sealed class RecordedArguments(object?[] recorded) : IReadOnlyList<object?>
{
    public object?[] Recorded => recorded;

    public int Count => recorded.Length;

    public object? this[int index] => WithheldArgument.Open(recorded[index]);

    public IEnumerator<object?> GetEnumerator() => recorded.Select(WithheldArgument.Open).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
