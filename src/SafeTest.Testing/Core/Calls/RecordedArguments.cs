using System.Collections;
using SafeTest.Core.Values;

namespace SafeTest.Core.Calls;

/// <summary>A recorded call's arguments. A withheld argument throws when it is read, and no sooner.</summary>
internal sealed class RecordedArguments(object?[] recorded) : IReadOnlyList<object?>
{
    public object?[] Recorded => recorded;

    public int Count => recorded.Length;

    public object? this[int index] => WithheldArgument.Open(recorded[index]);

    public IEnumerator<object?> GetEnumerator() => recorded.Select(WithheldArgument.Open).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
