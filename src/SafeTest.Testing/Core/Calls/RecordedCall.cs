using SafeTest.Core.Calls;
using SafeTest.Core.Values;

namespace SafeTest;

/// <summary>A call that a spy has seen. An override point's calls also have a typed property for each parameter.</summary>
public class RecordedCall
{
    /// <summary>The arguments, as they were passed in.</summary>
    public IReadOnlyList<object?> Arguments { get; internal init; } = [];

    /// <summary>The arguments, as a failed assertion lists them.</summary>
    public override string ToString() => ValueText.OfCall((Arguments as RecordedArguments)?.Recorded ?? Arguments);
}
