namespace SafeTest.Core.Values;

/// <summary>What a spy records of an argument that could not leave the browser.</summary>
internal sealed class WithheldArgument(string reason)
{
    public string Reason { get; } = reason;

    /// <summary>Returns a recorded argument to code that is about to look at it, and throws if the argument was withheld.</summary>
    public static object? Open(object? recorded)
    {
        if (recorded is WithheldArgument withheld)
        {
            throw new BoundaryException(withheld.Reason);
        }

        return recorded;
    }
}
